package org.waveloom.plot;

/** A value between the ends of its interval, which are not finite where there is none. */
record Interval(double value, double low, double high) {
  /** Tells whether all that an axis can show of the value is that it lies below the upper end. */
  boolean isUpperBound(boolean logarithmic) {
    return logarithmic && value == 0 && Extent.canShow(high, true);
  }

  boolean hasBar(boolean logarithmic) {
    return Extent.canShow(value, logarithmic)
        && Double.isFinite(low)
        && Double.isFinite(high)
        && low < high;
  }
}
