package org.waveloom.api;

import java.util.List;

/**
 * The data of a plot. The report draws the figures of all variants that have the same title in one
 * chart, except those of the complex plane, which stand side by side.
 *
 * @param title what is shown, such as "Transmit filter"
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series the data
 */
public record Figure(String title, Axis x, Axis y, List<Series> series) {
  /** Copies the list. */
  public Figure {
    series = List.copyOf(series);
  }

  /** Returns a figure of one series. */
  public static Figure of(String title, Axis x, Axis y, Series series) {
    return new Figure(title, x, y, List.of(series));
  }

  /**
   * An axis.
   *
   * @param label the quantity with its unit, such as "Offset (Hz)"
   * @param logarithmic whether decades are evenly spaced
   */
  public record Axis(String label, boolean logarithmic) {
    /** Returns a linear axis. */
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    /** Returns a logarithmic axis. */
    public static Axis log(String label) {
      return new Axis(label, true);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    /** A solid line. */
    LINE,
    /** A dashed line, for a limit, a mask or a theoretical curve. */
    GUIDE,
    /** Small dots in the complex plane, on axes of equal scale. */
    CLOUD,
    /** A constellation: point i has label i, and its weight is its probability. */
    CONSTELLATION
  }

  /**
   * Points to draw.
   *
   * @param name what tells this series from the figure's others; may be empty
   * @param style how it is drawn
   * @param x the horizontal coordinates
   * @param y the vertical coordinates
   * @param weights one for each point of a constellation, and otherwise none
   */
  public record Series(String name, Style style, double[] x, double[] y, double[] weights) {
    /** Returns a series without weights. */
    public static Series of(String name, Style style, double[] x, double[] y) {
      return new Series(name, style, x, y, new double[0]);
    }
  }
}
