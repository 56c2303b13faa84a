package org.waveloom.plot;

import java.util.List;
import org.waveloom.api.Figure.Axis;

/**
 * Estimates that have names and no order, one to a row, along a horizontal axis.
 *
 * @param subtitle a line below the title; may be empty
 */
public record DotChart(String title, String subtitle, Axis axis, List<Row> rows) {
  private static final double PITCH = 30;
  private static final double WIDEST_NAME = 200;
  private static final double RIGHT = Sheet.WIDTH - 28;

  /** An estimate with its interval. On a logarithmic axis, 0 is drawn as an upper bound. */
  public record Row(String name, Pen pen, double value, double low, double high) {
    private Interval interval() {
      return new Interval(value, low, high);
    }
  }

  /** Returns the chart as an SVG element, which is also a whole SVG file. */
  public String svg() {
    Sheet sheet = new Sheet(title, subtitle, Sheet.WIDTH);
    Extent extent = new Extent(axis.logarithmic());
    double longest = 0;
    for (Row row : rows) {
      extent.include(row.interval());
      longest = Math.max(longest, Lettering.width(row.name(), Sheet.FONT));
    }
    if (extent.isEmpty()) {
      return sheet.blank();
    }
    double left = Sheet.MARGIN + Math.min(longest, WIDEST_NAME) + 10;
    Scale scale = extent.fitted(0.08, left, RIGHT);
    double bottom = sheet.top() + rows.size() * PITCH;
    sheet.horizontalAxis(scale, axis.label(), sheet.top(), bottom);
    for (int index = 0; index < rows.size(); index++) {
      double height = sheet.top() + (index + 0.5) * PITCH;
      drawName(sheet.svg(), rows.get(index).name(), left - 10, height);
      drawEstimate(sheet.svg(), rows.get(index), scale, height);
    }
    boolean bounded = rows.stream().anyMatch(r -> r.interval().isUpperBound(axis.logarithmic()));
    return sheet.finish(
        bottom + Sheet.FOOT,
        bounded ? List.of(Strokes.upperBound("m7 0" + Strokes.ARROW_LEFT)) : List.of());
  }

  private static void drawName(Markup svg, String name, double right, double height) {
    List<String> lines = Lettering.wrap(name, Sheet.FONT, WIDEST_NAME, 2);
    for (int line = 0; line < lines.size(); line++) {
      double baseline = height + 4.5 + 13 * (line - (lines.size() - 1) / 2.0);
      svg.element("text", lines.get(line), "x", right, "y", baseline, "text-anchor", "end");
    }
  }

  private static void drawEstimate(Markup svg, Row row, Scale scale, double height) {
    row.pen().take(svg);
    if (row.interval().hasBar(scale.logarithmic())) {
      double low = scale.pixelWithin(row.low());
      double high = scale.pixelWithin(row.high());
      Outline bar = new Outline().horizontal(low, high, height);
      bar.vertical(low, height - 3, height + 3).vertical(high, height - 3, height + 3);
      Strokes.bars(svg, bar);
    }
    Outline marker = new Outline();
    if (row.interval().isUpperBound(scale.logarithmic())) {
      marker.move(scale.pixel(row.high()), height).then(Strokes.ARROW_LEFT);
    } else if (scale.canShow(row.value())) {
      marker.move(scale.pixel(row.value()), height).then(row.pen().marker());
    }
    Strokes.markers(svg, marker);
    svg.close();
  }
}
