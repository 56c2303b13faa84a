package org.waveloom.plot;

import java.util.List;

/**
 * Maps values to pixels.
 *
 * @param start the least value, or its exponent on a logarithmic scale
 * @param end the greatest, likewise
 * @param from the pixel of the start
 * @param to the pixel of the end
 */
record Scale(boolean logarithmic, double start, double end, double from, double to) {
  /** How many lengths of the axis a point may lie outside it; renderers fail on huge numbers. */
  private static final double REACH = 100;

  double span() {
    return end - start;
  }

  double length() {
    return Math.abs(to - from);
  }

  boolean canShow(double value) {
    return Extent.canShow(value, logarithmic);
  }

  double pixel(double value) {
    double position = logarithmic ? Math.log10(Math.max(value, Double.MIN_VALUE)) : value;
    return from + (to - from) * Math.max(-REACH, Math.min(REACH, (position - start) / span()));
  }

  /** Returns the pixel of a value, or that of the nearer end. */
  double pixelWithin(double value) {
    return Math.max(Math.min(from, to), Math.min(Math.max(from, to), pixel(value)));
  }

  Scale between(double newFrom, double newTo) {
    return new Scale(logarithmic, start, end, newFrom, newTo);
  }

  /** Widens the scale to whole steps or decades. */
  Scale rounded() {
    if (logarithmic) {
      return roundedTo(1);
    }
    // The wider scale may take a longer step, on whose multiples it must then end.
    Scale wider = roundedTo(Tick.step(this).doubleValue());
    return roundedTo(Tick.step(wider).doubleValue());
  }

  private Scale roundedTo(double step) {
    double first = Math.floor(start / step + Tick.TOLERANCE);
    double last = Math.max(first + 1, Math.ceil(end / step - Tick.TOLERANCE));
    return new Scale(logarithmic, first * step, last * step, from, to);
  }

  List<Tick> ticks() {
    return logarithmic ? Tick.logarithmic(this) : Tick.linear(this);
  }
}
