package org.waveloom.plot;

/**
 * One curve of a chart. A point that its axes cannot show, such as NaN, leaves a gap.
 *
 * @param name its entry in the legend; none if empty
 * @param low the lower end of each estimate's interval; empty for the other kinds
 * @param high the upper end, likewise
 */
public record Curve(
    String name, Pen pen, Kind kind, double[] x, double[] y, double[] low, double[] high) {

  /** How a curve is drawn. */
  public enum Kind {
    /**
     * Markers with bars, or a band where they are many. On a logarithmic axis a value of 0 is an
     * upper bound: an arrow down from the interval's upper end.
     */
    ESTIMATES,
    /** A line. */
    LINE,
    /** A dashed line, such as a mask. */
    GUIDE,
    /** A dashed line that may leave the chart, so that it does not dwarf what was measured. */
    THEORY
  }

  /** Returns a curve without intervals. */
  public static Curve of(String name, Pen pen, Kind kind, double[] x, double[] y) {
    return new Curve(name, pen, kind, x, y, new double[0], new double[0]);
  }

  int length() {
    return Math.min(x.length, y.length);
  }

  Interval interval(int index) {
    boolean known = index < low.length && index < high.length;
    return new Interval(
        y[index], known ? low[index] : Double.NaN, known ? high[index] : Double.NaN);
  }
}
