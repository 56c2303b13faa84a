package org.waveloom.plot;

/** The data of an SVG path, in pixels. */
final class Outline {
  private final StringBuilder data = new StringBuilder();

  Outline move(double x, double y) {
    return add('M', x, y);
  }

  Outline line(double x, double y) {
    return add('L', x, y);
  }

  Outline horizontal(double from, double to, double y) {
    return move(from, y).line(to, y);
  }

  Outline vertical(double x, double from, double to) {
    return move(x, from).line(x, to);
  }

  /** Adds commands that are relative to the current point. */
  Outline then(String commands) {
    data.append(commands);
    return this;
  }

  /** Draws the path, unless it is empty. */
  void draw(Markup svg, Object... attributes) {
    if (!data.isEmpty()) {
      Object[] all = new Object[attributes.length + 2];
      System.arraycopy(attributes, 0, all, 0, attributes.length);
      all[attributes.length] = "d";
      all[attributes.length + 1] = data;
      svg.empty("path", all);
    }
  }

  static void appendLength(StringBuilder out, double pixels) {
    long tenths = Math.round(Math.abs(pixels) * 10);
    if (pixels < 0 && tenths > 0) {
      out.append('-');
    }
    out.append(tenths / 10);
    if (tenths % 10 != 0) {
      out.append('.').append(tenths % 10);
    }
  }

  private Outline add(char command, double x, double y) {
    appendLength(data.append(command), x);
    appendLength(data.append(' '), y);
    return this;
  }
}
