package org.waveloom.plot;

import java.util.List;

/** Names below a chart, in as many columns as the longest allows. */
final class Legend {
  private static final double SAMPLE = 26;
  private static final double INDENT = SAMPLE + 7;
  private static final double GAP = 12;
  private static final int MOST_LINES = 4;

  /**
   * One name.
   *
   * @param dashes the dashes of its line; empty for no line
   * @param marker the outline of its marker; empty for none
   */
  record Entry(String name, Pen pen, String dashes, String marker) {}

  private Legend() {}

  /** Draws the entries that have a name, and returns the height at which they end. */
  static double draw(Markup svg, List<Entry> all, double width, double top) {
    List<Entry> entries = all.stream().filter(entry -> !entry.name().isBlank()).toList();
    double room = width - 2 * Sheet.MARGIN;
    double longest = 0;
    for (Entry entry : entries) {
      longest = Math.max(longest, Lettering.width(entry.name(), Sheet.FONT));
    }
    double pitch = Math.min(room, INDENT + longest + GAP);
    int columns = Math.max(1, Math.min(entries.size(), (int) (room / pitch)));
    double left = Sheet.MARGIN + (room - columns * pitch + GAP) / 2;
    double y = top + 4;
    for (int first = 0; first < entries.size(); first += columns) {
      int lines = 1;
      for (int column = 0; column < columns && first + column < entries.size(); column++) {
        Entry entry = entries.get(first + column);
        lines = Math.max(lines, draw(svg, entry, left + column * pitch, y + 8, pitch - INDENT));
      }
      y += lines * Sheet.LINE + 2;
    }
    return y;
  }

  private static int draw(Markup svg, Entry entry, double x, double y, double room) {
    entry.pen().take(svg);
    if (!entry.dashes().isEmpty()) {
      Strokes.line(svg, new Outline().horizontal(x, x + SAMPLE, y), entry.dashes());
    }
    if (!entry.marker().isEmpty()) {
      Strokes.markers(svg, new Outline().move(x + SAMPLE / 2, y).then(entry.marker()));
    }
    svg.close();
    List<String> lines = Lettering.wrap(entry.name(), Sheet.FONT, room, MOST_LINES);
    for (int line = 0; line < lines.size(); line++) {
      svg.element("text", lines.get(line), "x", x + INDENT, "y", y + 4.5 + line * Sheet.LINE);
    }
    return lines.size();
  }
}
