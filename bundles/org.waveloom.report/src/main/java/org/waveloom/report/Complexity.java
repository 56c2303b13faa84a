package org.waveloom.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Quantity.Nature;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.plot.Chart;
import org.waveloom.plot.Curve;
import org.waveloom.report.Measure.Sample;
import org.waveloom.report.Measure.Series;

/**
 * What each variant achieves against the work that it takes, at some points of the sweep. The work
 * is the first cost whose unit is operations, and the achievement is the first merit.
 */
record Complexity(Sweep sweep, Measure merit, Measure work) {
  private static final int MOST_CHARTS = 4;

  /** Writes the section, if there are two such metrics and variants to compare. */
  static void write(Page page, Sweep sweep) {
    Optional<Measure> merit =
        sweep.measures().stream().filter(each -> each.is(Nature.MERIT)).findFirst();
    Optional<Measure> work =
        sweep.measures().stream()
            .filter(each -> each.is(Nature.COST) && each.quantity().unit().startsWith("operations"))
            .findFirst();
    if (merit.isPresent() && work.isPresent() && work.get().series().size() > 1) {
      Complexity complexity = new Complexity(sweep, merit.get(), work.get());
      page.section(
          "Complexity",
          "Each point is a variant; up and to the left is better. Bars are 95 % intervals.",
          () -> page.plots(complexity.points().map(complexity::plot).toList(), "curves"));
    }
  }

  /** Returns the sweep's points, or a few that are spread from its first to its last. */
  private Stream<List<Coordinate>> points() {
    List<List<Coordinate>> all =
        merit.series().stream()
            .flatMap(series -> series.samples().stream())
            .map(Sample::coordinates)
            .distinct()
            .sorted(sweep.order())
            .toList();
    return IntStream.range(0, MOST_CHARTS)
        .map(chart -> chart * (all.size() - 1) / (MOST_CHARTS - 1))
        .distinct()
        .mapToObj(all::get);
  }

  private Plot plot(List<Coordinate> point) {
    String title = merit.quantity().label() + " against " + work.metric();
    String place =
        String.join(
            ", ",
            IntStream.range(0, point.size())
                .mapToObj(i -> sweep.results().axes().get(i).name() + " = " + point.get(i).shown())
                .toList());
    Chart chart =
        new Chart(
            title,
            place,
            Figure.Axis.log(work.label()),
            Figure.Axis.linear(merit.label()),
            merit.series().stream().flatMap(variant -> marker(variant, point).stream()).toList(),
            List.of());
    return new Plot(merit.metric() + " against " + work.metric() + " " + place, chart.svg());
  }

  private Optional<Curve> marker(Series variant, List<Coordinate> point) {
    Optional<Estimate> spent =
        work.series().stream()
            .filter(series -> series.name().equals(variant.name()))
            .findFirst()
            .flatMap(series -> at(series, point));
    return spent.flatMap(x -> at(variant, point).map(y -> marker(variant, x, y)));
  }

  private static Curve marker(Series variant, Estimate spent, Estimate achieved) {
    return new Curve(
        variant.name(),
        variant.pen(),
        Curve.Kind.ESTIMATES,
        new double[] {spent.value()},
        new double[] {achieved.value()},
        new double[] {achieved.low()},
        new double[] {achieved.high()});
  }

  private static Optional<Estimate> at(Series series, List<Coordinate> point) {
    return series.samples().stream()
        .filter(sample -> sample.coordinates().equals(point))
        .map(Sample::estimate)
        .findFirst();
  }
}
