package org.waveloom.plot;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;

/**
 * A figure of the complex plane, on axes of equal scale about the origin. Its last cloud, or else
 * its last constellation, takes the pen, and the other series are grey.
 *
 * @param subtitle a line below the figure's title; may be empty
 */
public record PlaneChart(Figure figure, String subtitle, Pen pen) {
  private static final double CLOUD_WIDTH = 400;
  private static final double AXIS_ROOM = 84;
  private static final int MOST_DOTS = 2500;

  /** Tells whether a figure shows the complex plane. */
  public static boolean suits(Figure figure) {
    return last(figure, Style.CLOUD) >= 0 || last(figure, Style.CONSTELLATION) >= 0;
  }

  /** Tells whether it has a cloud. It then has no bit labels, and is drawn smaller. */
  public boolean isCloud() {
    return last(figure, Style.CLOUD) >= 0;
  }

  /** Returns the chart as an SVG element, which is also a whole SVG file. */
  public String svg() {
    double width = isCloud() ? CLOUD_WIDTH : Sheet.WIDTH;
    double side = width - AXIS_ROOM;
    Sheet sheet = new Sheet(figure.title(), subtitle, width);
    Extent extent = extent();
    if (extent.isEmpty()) {
      return sheet.blank();
    }
    Scale y = extent.fitted(isCloud() ? 0.02 : 0.06, sheet.top() + side, sheet.top());
    double left = Math.min(Sheet.indent(y), AXIS_ROOM - 4);
    Scale x = y.between(left, left + side);
    sheet.axes(x, figure.x().label(), y, figure.y().label());
    List<Legend.Entry> legend = new ArrayList<>();
    for (int index = 0; index < figure.series().size(); index++) {
      legend.add(draw(sheet.svg(), index, x, y));
    }
    return sheet.finish(y.from() + Sheet.FOOT, legend);
  }

  private Extent extent() {
    Extent extent = new Extent(false);
    for (Series series : figure.series()) {
      for (double[] part : List.of(series.x(), series.y())) {
        for (double value : part) {
          extent.include(value);
          extent.include(-value);
        }
      }
    }
    return extent;
  }

  private Legend.Entry draw(Markup svg, int index, Scale x, Scale y) {
    Series series = figure.series().get(index);
    boolean leading = index == last(figure, isCloud() ? Style.CLOUD : Style.CONSTELLATION);
    Pen taken = leading ? pen : Pen.NEUTRAL;
    String dashes = series.style() == Style.GUIDE ? Strokes.GUIDE_DASHES : "none";
    taken.take(svg);
    switch (series.style()) {
      case CLOUD -> drawCloud(svg, series, x, y);
      case CONSTELLATION -> new ConstellationDrawing(series, x, y).draw(svg, leading);
      case LINE, GUIDE -> Strokes.line(svg, Polyline.through(series.x(), series.y(), x, y), dashes);
    }
    svg.close();
    return series.style() == Style.LINE || series.style() == Style.GUIDE
        ? new Legend.Entry(series.name(), taken, dashes, "")
        : new Legend.Entry(series.name(), taken, "", Pen.NEUTRAL.marker());
  }

  /** Takes the first dots, since every n-th could fall in step with pilots or polarisations. */
  private static void drawCloud(Markup svg, Series series, Scale x, Scale y) {
    int dots = Math.min(MOST_DOTS, Math.min(series.x().length, series.y().length));
    Outline cloud = new Outline();
    for (int i = 0; i < dots; i++) {
      if (x.canShow(series.x()[i]) && y.canShow(series.y()[i])) {
        cloud.move(x.pixel(series.x()[i]), y.pixel(series.y()[i])).then("h.1");
      }
    }
    cloud.draw(svg, "stroke-width", 2.4, "stroke-linecap", "round", "stroke-opacity", "0.6");
  }

  private static int last(Figure figure, Style style) {
    return figure.series().stream().map(Series::style).toList().lastIndexOf(style);
  }
}
