package org.waveloom.plot;

import java.util.List;

/**
 * What tells one curve from the others. The colours are adapted from those of Okabe and Ito and of
 * Tol, which colour-blind readers can tell apart; markers change with them, and dashes once they
 * repeat.
 *
 * @param colour any number from 0, such as a variant's position, or -1 for grey
 * @param pattern from 0; tells curves of one colour apart by marker and dashes
 */
public record Pen(int colour, int pattern) {
  /** The pen of what belongs to no one curve. */
  public static final Pen NEUTRAL = new Pen(-1, 0);

  private static final List<String> LIGHT =
      List.of(
          "#59636e", "#0072b2", "#d55e00", "#009e73", "#c364a0", "#dd9700", "#45a9e0", "#4b3a9e",
          "#882255");
  private static final List<String> DARK =
      List.of(
          "#a3aebb", "#4a9fe8", "#f5803a", "#2cc49a", "#e597c4", "#f0c242", "#9adcf7", "#a397f5",
          "#d9587e");
  private static final int COLOURS = LIGHT.size() - 1;
  private static final List<String> DASHES = List.of("none", "10 3 2 3", "2 3", "14 4");

  /** Circle, square, triangle, diamond, cross, wedge and plus, about the current point. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0z",
          "m-3-3h6v6h-6z",
          "m0-4.4l4.1 7.2h-8.2z",
          "m0-4.4l4.2 4.4l-4.2 4.4l-4.2-4.4z",
          "m0-1.8l2.4-2.4l1.8 1.8l-2.4 2.4l2.4 2.4l-1.8 1.8l-2.4-2.4l-2.4 2.4l-1.8-1.8l2.4-2.4l-2.4-2.4l1.8-1.8z",
          "m4.4 0l-7.2 4.1v-8.2z",
          "m-1.3-4.3h2.6v3h3v2.6h-3v3h-2.6v-3h-3v-2.6h3z");

  /** Returns the first pen of a colour. */
  public static Pen of(int colour) {
    return new Pen(colour, 0);
  }

  /** Returns the CSS rules that fit the charts in a page to a dark background. */
  public static String darkStyle() {
    StringBuilder css = new StringBuilder(Sheet.DARK_STYLE);
    for (int shade = 0; shade < DARK.size(); shade++) {
      css.append(".pen").append(shade).append("{color:").append(DARK.get(shade)).append('}');
    }
    return css.toString();
  }

  /** Returns the marker as a small SVG, to stand beside a name in a page. */
  public String swatch() {
    Markup svg = new Markup();
    svg.open("svg", "class", "swatch", "viewBox", "-5 -5 10 10", "aria-hidden", "true");
    take(svg);
    new Outline().move(0, 0).then(marker()).draw(svg, "fill", "currentColor", "stroke", "none");
    return svg.close().close().toString();
  }

  /** Opens a group that is stroked in this colour. */
  void take(Markup svg) {
    int shade = colour < 0 ? 0 : 1 + colour % COLOURS;
    svg.open("g", "class", "pen" + shade, "color", LIGHT.get(shade), "stroke", "currentColor");
  }

  String marker() {
    return MARKERS.get((Math.max(colour, 0) + 3 * pattern) % MARKERS.size());
  }

  String dashes() {
    return DASHES.get((colour / COLOURS + pattern) % DASHES.size());
  }
}
