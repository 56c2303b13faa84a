package org.waveloom.plot;

import java.util.List;

/**
 * The paper of one chart: title, axes and legend. Colours are attributes, which every SVG reader
 * knows, and classes let a page override them.
 */
final class Sheet {
  static final double FONT = 12.5;
  static final double LINE = 16;
  static final double MARGIN = 14;
  static final double WIDTH = 520;

  /** The room below a plot for its ticks and its axis label. */
  static final double FOOT = 48;

  static final String DARK_STYLE =
      ".plot{fill:#e3e8ee}.plot .paper{fill:#171c23}.plot .muted{fill:#a3aebb}"
          + ".plot .minor{stroke:#20272f}.plot .major{stroke:#313a45}.plot .frame{stroke:#66717e}";

  private static final double TITLE_FONT = 14.5;
  private static final String MUTED = "#59636e";

  private final Markup svg = new Markup();
  private final String description;
  private final double width;
  private final double top;

  Sheet(String title, String subtitle, double width) {
    this.description = subtitle.isEmpty() ? title : title + ", " + subtitle;
    this.width = width;
    double baseline = 6;
    for (String line : Lettering.wrap(title, TITLE_FONT * 1.07, width - 2 * MARGIN, 2)) {
      baseline += LINE + 3;
      svg.element(
          "text", line, "x", MARGIN, "y", baseline, "font-size", TITLE_FONT, "font-weight", "bold");
    }
    for (String line : Lettering.wrap(subtitle, FONT, width - 2 * MARGIN, 4)) {
      baseline += LINE + 1;
      svg.element("text", line, "x", MARGIN, "y", baseline, "class", "muted", "fill", MUTED);
    }
    this.top = baseline + 18;
  }

  Markup svg() {
    return svg;
  }

  /** Returns where the plot starts, below the title. */
  double top() {
    return top;
  }

  /** Returns the room that a vertical axis needs at the left. */
  static double indent(Scale y) {
    return MARGIN + 26 + Math.max(24, Tick.widest(y.ticks()));
  }

  void axes(Scale x, String xLabel, Scale y, String yLabel) {
    Outline minor = new Outline();
    Outline major = new Outline();
    Outline marks = new Outline();
    svg.open("g", "class", "muted", "fill", MUTED, "text-anchor", "end");
    for (Tick tick : y.ticks()) {
      double pixel = y.pixel(tick.value());
      (tick.isMinor() ? minor : major).horizontal(x.from(), x.to(), pixel);
      marks.horizontal(x.from() - (tick.isMinor() ? 2 : 4), x.from(), pixel);
      if (!tick.isMinor()) {
        tick.label(svg, x.from() - 7, pixel + 4.5);
      }
    }
    svg.close();
    grid(minor, major, marks);
    String turn = "translate(24 " + Math.round((y.from() + y.to()) / 2) + ") rotate(-90)";
    svg.element("text", fit(yLabel, y.length() + 40), "transform", turn, "text-anchor", "middle");
    horizontalAxis(x, xLabel, y.to(), y.from());
  }

  void horizontalAxis(Scale x, String label, double upper, double lower) {
    Outline minor = new Outline();
    Outline major = new Outline();
    Outline marks = new Outline();
    svg.open("g", "class", "muted", "fill", MUTED, "text-anchor", "middle");
    for (Tick tick : x.ticks()) {
      double pixel = x.pixel(tick.value());
      (tick.isMinor() ? minor : major).vertical(pixel, upper, lower);
      marks.vertical(pixel, lower, lower + (tick.isMinor() ? 2 : 4));
      if (!tick.isMinor()) {
        tick.label(svg, pixel, lower + 20);
      }
    }
    svg.close();
    marks.horizontal(x.from(), x.to(), upper).line(x.to(), lower).line(x.from(), lower).then("z");
    grid(minor, major, marks);
    double middle = (x.from() + x.to()) / 2;
    svg.element(
        "text", fit(label, x.length()), "x", middle, "y", lower + 39, "text-anchor", "middle");
  }

  /** Opens a viewport that cuts off what leaves the plot. A clip path would need a unique id. */
  void clip(Scale x, Scale y) {
    long left = Math.round(x.from());
    long upper = Math.round(y.to());
    long across = Math.round(x.length());
    long down = Math.round(y.length());
    String box = left + " " + upper + " " + across + " " + down;
    svg.open("svg", "x", left, "y", upper, "width", across, "height", down, "viewBox", box);
  }

  /** Writes small grey text. */
  void remark(String text, double x, double y, String anchor) {
    svg.open("g", "class", "muted", "fill", MUTED, "font-size", 11.5);
    svg.element("text", text, "x", x, "y", y, "text-anchor", anchor).close();
  }

  /** Returns the SVG of a chart that has nothing to show. */
  String blank() {
    remark("Nothing to show", width / 2, top + 30, "middle");
    return finish(top + 70, List.of());
  }

  /** Adds the legend below a height, and returns the SVG. */
  String finish(double bottom, List<Legend.Entry> legend) {
    double height = Math.ceil(Legend.draw(svg, legend, width, bottom) + 6);
    Markup whole = new Markup();
    whole.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "class",
        "plot",
        "role",
        "img",
        "aria-label",
        description,
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + Math.round(width) + " " + Math.round(height),
        "font-family",
        "Helvetica, Arial, sans-serif",
        "font-size",
        FONT,
        "fill",
        "#1c232b");
    whole.empty("rect", "class", "paper", "width", width, "height", height, "fill", "#fff");
    return whole.trusted(svg.toString()).close().toString();
  }

  private void grid(Outline minor, Outline major, Outline marks) {
    minor.draw(svg, "class", "minor", "stroke", "#f0f2f5", "fill", "none");
    major.draw(svg, "class", "major", "stroke", "#dde2e8", "fill", "none");
    marks.draw(svg, "class", "frame", "stroke", "#98a2ad", "fill", "none");
  }

  private static String fit(String text, double room) {
    return String.join("", Lettering.wrap(text, FONT, room, 1));
  }
}
