package org.waveloom.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waveloom.api.Figure.Axis;
import org.waveloom.plot.Curve.Kind;

/**
 * Curves on two axes, with a legend.
 *
 * @param subtitle a line below the title; may be empty
 * @param levels values to mark across the chart, such as targets
 */
public record Chart(
    String title, String subtitle, Axis x, Axis y, List<Curve> curves, List<Level> levels) {
  private static final double HEIGHT = 310;
  private static final double ARROW_SPREAD = 18;
  private static final double RIGHT = Sheet.WIDTH - 24;

  /** A value on the vertical axis, with a label that may be empty. */
  public record Level(double value, String label) {}

  /** Returns the chart as an SVG element, which is also a whole SVG file. */
  public String svg() {
    return svgWithRoomFor(new double[0]);
  }

  /** Returns the same with room on the horizontal axis for points that are still to come. */
  public String svgWithRoomFor(double[] positions) {
    Sheet sheet = new Sheet(title, subtitle, Sheet.WIDTH);
    Extent across = new Extent(x.logarithmic());
    Arrays.stream(positions).forEach(across::include);
    Extent up = new Extent(y.logarithmic());
    curves.forEach(curve -> include(curve, across, up, curve.kind() != Kind.THEORY));
    if (up.isEmpty()) {
      curves.forEach(curve -> include(curve, across, up, true));
    }
    if (up.isEmpty()) {
      return sheet.blank();
    }
    levels.forEach(level -> up.include(level.value()));
    boolean marked = curves.stream().anyMatch(curve -> curve.kind() == Kind.ESTIMATES);
    Scale vertical = up.rounded(sheet.top() + HEIGHT, sheet.top());
    Scale horizontal = across.fitted(marked ? 0.03 : 0, Sheet.indent(vertical), RIGHT);
    sheet.axes(horizontal, x.label(), vertical, y.label());
    levels.forEach(level -> draw(sheet, level, horizontal, vertical));
    return sheet.finish(vertical.from() + Sheet.FOOT, drawCurves(sheet, horizontal, vertical));
  }

  private void include(Curve curve, Extent across, Extent up, boolean vertically) {
    for (int i = 0; i < curve.length(); i++) {
      Interval interval = curve.interval(i);
      boolean shown =
          Extent.canShow(interval.value(), y.logarithmic())
              || interval.isUpperBound(y.logarithmic());
      if (shown && Extent.canShow(curve.x()[i], x.logarithmic())) {
        across.include(curve.x()[i]);
        if (vertically) {
          up.include(interval);
        }
      }
    }
  }

  private List<Legend.Entry> drawCurves(Sheet sheet, Scale horizontal, Scale vertical) {
    List<CurveDrawing> drawings =
        curves.stream().map(curve -> new CurveDrawing(curve, horizontal, vertical)).toList();
    sheet.clip(horizontal, vertical);
    drawings.forEach(drawing -> drawing.drawLine(sheet.svg()));
    sheet.svg().close();
    List<Legend.Entry> legend = new ArrayList<>();
    // Runs of equal length without errors have equal bounds, which would hide one another.
    List<CurveDrawing> bounded = drawings.stream().filter(CurveDrawing::hasUpperBound).toList();
    double pitch = Math.min(4, ARROW_SPREAD / bounded.size());
    for (CurveDrawing drawing : drawings) {
      drawing.drawPoints(
          sheet.svg(), pitch * (bounded.indexOf(drawing) - (bounded.size() - 1) / 2.0));
      legend.add(drawing.entry());
    }
    if (!bounded.isEmpty()) {
      legend.add(Strokes.upperBound("m0-7" + Strokes.ARROW_DOWN));
    }
    return legend;
  }

  private static void draw(Sheet sheet, Level level, Scale horizontal, Scale vertical) {
    if (!vertical.canShow(level.value())) {
      return;
    }
    double height = vertical.pixel(level.value());
    Pen.NEUTRAL.take(sheet.svg());
    new Outline()
        .horizontal(horizontal.from(), horizontal.to(), height)
        .draw(sheet.svg(), "stroke-dasharray", "3 3");
    sheet.svg().close();
    if (!level.label().isEmpty()) {
      double baseline = height - vertical.to() < Sheet.LINE ? height + 14 : height - 5;
      sheet.remark(level.label(), horizontal.from() + 6, baseline, "start");
    }
  }
}
