package org.waveloom.plot;

/** The range of the values that an axis must show. */
final class Extent {
  /** Leaves room to take differences and margins without overflow. */
  private static final double LARGEST = 1e300;

  private final boolean logarithmic;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  Extent(boolean logarithmic) {
    this.logarithmic = logarithmic;
  }

  static boolean canShow(double value, boolean logarithmic) {
    return Math.abs(value) < LARGEST && (!logarithmic || value > 1 / LARGEST);
  }

  void include(double value) {
    if (canShow(value, logarithmic)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }

  /** On a logarithmic axis a lower end near zero would claim many decades, and may run off. */
  void include(Interval interval) {
    include(interval.value());
    if (interval.isUpperBound(logarithmic)) {
      include(interval.high());
      include(interval.high() / 2);
    } else if (interval.hasBar(logarithmic)) {
      include(interval.high());
      include(logarithmic ? Math.max(interval.low(), interval.value() / 2) : interval.low());
    }
  }

  boolean isEmpty() {
    return least > most;
  }

  /** Returns a scale that ends on ticks. */
  Scale rounded(double from, double to) {
    return fitted(0, from, to).rounded();
  }

  /** Returns a scale with a margin, given as a fraction of the range, at either end. */
  Scale fitted(double margin, double from, double to) {
    double start = isEmpty() ? 0 : logarithmic ? Math.log10(least) : least;
    double end = isEmpty() ? 1 : logarithmic ? Math.log10(most) : most;
    double size = Math.max(Math.abs(start), Math.abs(end));
    double extra = margin * (end - start);
    if (end - start <= 1e-9 * size + 1 / LARGEST) {
      extra = logarithmic ? 0.5 : size < 1 / LARGEST ? 1 : size / 10;
    }
    Scale scale = new Scale(logarithmic, start - extra, end + extra, from, to);
    return logarithmic && scale.span() < 1 ? scale.rounded() : scale;
  }
}
