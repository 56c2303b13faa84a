package org.waveloom.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Quantity.Nature;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult.Target;
import org.waveloom.plot.Chart;
import org.waveloom.plot.Chart.Level;
import org.waveloom.plot.Curve;
import org.waveloom.plot.Curve.Kind;
import org.waveloom.plot.DotChart;
import org.waveloom.plot.Pen;
import org.waveloom.report.Measure.Sample;
import org.waveloom.report.Measure.Series;

/** The charts of one metric: one for each panel, or one for all where the curves are few. */
record MetricCharts(Sweep sweep, Measure measure) {
  static final int MOST_PANELS = 24;
  private static final int MOST_OVERLAID = 6;

  /** An axis is logarithmic from this ratio of its ends, if its values are not evenly spaced. */
  private static final double LOGARITHMIC_RATIO = 20;

  /** Tells whether one metric is the theory that belongs in the chart of another. */
  static boolean accompanies(Measure theory, Measure measure) {
    return theory.is(Nature.THEORY)
        && measure.is(Nature.ERROR_RATE)
        && !measure.paired()
        && theory.quantity().label().equals(measure.quantity().label());
  }

  List<Plot> plots() {
    List<List<Coordinate>> panels = sweep.panels(measure);
    boolean few = panels.size() * measure.series().size() <= MOST_OVERLAID;
    if (isNumeric() && panels.size() > 1 && few && (hasOneVariant() || panels.size() <= 3)) {
      return List.of(lines(panels, ""));
    }
    return panels.stream()
        .limit(MOST_PANELS)
        .map(panel -> isNumeric() ? lines(List.of(panel), sweep.describe(panel)) : dots(panel))
        .toList();
  }

  private Plot lines(List<List<Coordinate>> panels, String subtitle) {
    List<Curve> curves = new ArrayList<>();
    Overlay theory = new Overlay();
    for (int index = 0; index < panels.size(); index++) {
      List<Coordinate> panel = panels.get(index);
      String place = panels.size() > 1 ? sweep.describe(panel) : "";
      for (Series series : measure.within(sweep, panel).series()) {
        curves.add(curve(inPanel(series, place, index), kind()));
      }
      for (Measure other : theories()) {
        for (Series series : other.within(sweep, panel).series()) {
          Series placed = inPanel(series, place, index);
          String name = theories().size() > 1 ? other.metric() : "theory";
          Pen pen = new Pen(placed.pen().colour(), theories().indexOf(other));
          Curve curve = curve(new Series(name, pen, series.samples()), Kind.THEORY);
          theory.add(placed.name(), curve);
        }
      }
    }
    curves.addAll(theory.curves());
    Figure.Axis x = new Figure.Axis(sweep.axis().label(), spansDecades());
    Chart chart = new Chart(title(), subtitle, x, valueAxis(), curves, levels());
    return plot(
        subtitle, sweep.results().complete() ? chart.svg() : chart.svgWithRoomFor(positions()));
  }

  private Series inPanel(Series series, String place, int index) {
    if (place.isEmpty()) {
      return series;
    }
    Pen pen = series.pen();
    return hasOneVariant()
        ? new Series(place, Pen.of(index), series.samples())
        : new Series(
            series.name() + ", " + place,
            new Pen(pen.colour(), pen.pattern() * 3 + index),
            series.samples());
  }

  private Curve curve(Series series, Kind kind) {
    ToDoubleFunction<Sample> position = sample -> sweep.positionOf(sample).number();
    List<Sample> samples =
        series.samples().stream().sorted(Comparator.comparingDouble(position)).toList();
    double[] x = column(samples, position);
    double[] y = column(samples, sample -> sample.estimate().value());
    if (kind != Kind.ESTIMATES) {
      return Curve.of(series.name(), series.pen(), kind, x, y);
    }
    double[] low = column(samples, sample -> sample.estimate().low());
    double[] high = column(samples, sample -> sample.estimate().high());
    return new Curve(series.name(), series.pen(), kind, x, y, low, high);
  }

  private Plot dots(List<Coordinate> panel) {
    List<Series> all = measure.within(sweep, panel).series();
    List<DotChart.Row> rows = new ArrayList<>();
    if (sweep.varies()) {
      for (Coordinate position : sweep.axis().values()) {
        for (Series series : all) {
          String name = position.shown() + (hasOneVariant() ? "" : ", " + series.name());
          series.samples().stream()
              .filter(sample -> sweep.positionOf(sample).equals(position))
              .forEach(sample -> rows.add(row(name, series.pen(), sample.estimate())));
        }
      }
    } else {
      all.forEach(each -> rows.add(row(each.name(), each.pen(), each.samples().get(0).estimate())));
    }
    String subtitle = sweep.describe(panel);
    return plot(subtitle, new DotChart(title(), subtitle, valueAxis(), rows).svg());
  }

  private List<Measure> theories() {
    return sweep.measures().stream().filter(other -> accompanies(other, measure)).toList();
  }

  private List<Level> levels() {
    if (measure.paired()) {
      return List.of(new Level(0, ""));
    }
    return sweep.results().variants().stream()
        .flatMap(variant -> variant.targets().stream())
        .filter(target -> target.metric().equals(measure.metric()))
        .map(Target::at)
        .distinct()
        .map(at -> new Level(at, "target " + Numerals.brief(at)))
        .toList();
  }

  private double[] positions() {
    return sweep.axis().values().stream().mapToDouble(Coordinate::number).sorted().toArray();
  }

  private boolean spansDecades() {
    double[] values = positions();
    double least = values[0];
    double most = values[values.length - 1];
    boolean crowdedAtStart = values[(values.length - 1) / 2] - least < 0.3 * (most - least);
    boolean decibels = sweep.axis().label().contains("(dB");
    return least > 0 && most >= LOGARITHMIC_RATIO * least && crowdedAtStart && !decibels;
  }

  private boolean isNumeric() {
    return sweep.varies()
        && sweep.axis().values().stream().allMatch(value -> Double.isFinite(value.number()));
  }

  private boolean hasOneVariant() {
    return sweep.results().variants().size() == 1;
  }

  private Kind kind() {
    return measure.is(Nature.THEORY) ? Kind.THEORY : Kind.ESTIMATES;
  }

  private String title() {
    String title = measure.quantity().label() + " · " + measure.metric();
    return measure.paired() ? title + ", paired difference" : title;
  }

  private Figure.Axis valueAxis() {
    return measure.paired()
        ? Figure.Axis.linear("Δ " + measure.label())
        : new Figure.Axis(measure.label(), measure.isProbability());
  }

  private Plot plot(String subtitle, String svg) {
    return new Plot(measure.metric() + (measure.paired() ? " difference " : " ") + subtitle, svg);
  }

  private static DotChart.Row row(String name, Pen pen, Estimate estimate) {
    return new DotChart.Row(name, pen, estimate.value(), estimate.low(), estimate.high());
  }

  private static double[] column(List<Sample> samples, ToDoubleFunction<Sample> number) {
    return samples.stream().mapToDouble(number).toArray();
  }
}
