package org.waveloom.plot;

/** The weights of lines and markers, in the colour of the pen that was taken. */
final class Strokes {
  static final String GUIDE_DASHES = "6 4";
  static final String DOTS = "1.5 3";

  /** An arrow that hangs from a short bar at the current point. */
  static final String ARROW_DOWN = "m-4.5-.8h9v1.6h-3.8v8h3l-3.7 6l-3.7-6h3v-8h-3.8z";

  static final String ARROW_LEFT = "m.8-4.5v9h-1.6v-3.8h-8v3l-6-3.7l6-3.7v3h8v-3.8z";

  private Strokes() {}

  static void line(Markup svg, Outline outline, String dashes) {
    double width = dashes.equals(GUIDE_DASHES) ? 1.3 : 1.7;
    svg.open("g", "fill", "none", "stroke-linejoin", "round");
    outline.draw(svg, "stroke-width", width, "stroke-dasharray", dashes);
    svg.close();
  }

  static void bars(Markup svg, Outline outline) {
    outline.draw(svg, "class", "bars", "fill", "none", "stroke-width", 1.1);
  }

  static void markers(Markup svg, Outline outline) {
    outline.draw(svg, "class", "markers", "fill", "currentColor", "stroke", "none");
  }

  /** Returns the legend's entry for the arrows that stand for upper bounds. */
  static Legend.Entry upperBound(String arrow) {
    return new Legend.Entry("upper bound", Pen.NEUTRAL, "", arrow);
  }
}
