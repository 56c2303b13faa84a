package org.waveloom.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Quantity.Nature;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.plot.Chart;
import org.waveloom.plot.Curve;
import org.waveloom.report.Measure.Series;

/**
 * What each design gains in one cost against what it pays in another, such as PAPR against SNR
 * loss. The two are the first costs in decibels that stay the same along the curves, and so belong
 * to the design. A variant that has a design in each panel draws a line.
 */
record TradeOff(Sweep sweep, Measure gained, Measure paid) {
  private record Design(double price, double gain, double margin) {}

  /** Writes the section, if there are two such costs, and variants that differ in what they pay. */
  static void write(Page page, Sweep sweep) {
    List<Measure> costs =
        sweep.measures().stream()
            .filter(each -> each.is(Nature.COST) && each.quantity().unit().equals("dB"))
            .filter(each -> !sweep.varies() || sweep.isFlat(each))
            .toList();
    if (costs.size() > 1 && costs.get(0).series().size() > 1 && differs(costs.get(1))) {
      TradeOff tradeOff = new TradeOff(sweep, costs.get(0), costs.get(1));
      page.section(
          "Trade-off",
          "Each point is a design; up and to the left is better. Bars are 95 % intervals, as if the"
              + " variants were independent.",
          () -> page.plots(List.of(tradeOff.plot()), "curves"));
    }
  }

  private static boolean differs(Measure cost) {
    return !Measure.isFlat(
        cost.series().stream().flatMap(each -> each.samples().stream()).toList());
  }

  private Plot plot() {
    String title = "Gain in " + gained.metric() + " against " + paid.metric();
    Chart chart =
        new Chart(
            title,
            "",
            Figure.Axis.linear(paid.label()),
            Figure.Axis.linear("Gain over " + gained.series().get(0).name() + " (dB)"),
            gained.series().stream().map(this::curve).toList(),
            List.of(new Chart.Level(0, "")));
    return new Plot(title, chart.svg());
  }

  private Curve curve(Series variant) {
    List<Design> designs =
        sweep.panels(gained).stream()
            .flatMap(panel -> design(variant.name(), panel).stream())
            .sorted(Comparator.comparingDouble(Design::price))
            .toList();
    return new Curve(
        variant.name(),
        variant.pen(),
        Curve.Kind.ESTIMATES,
        designs.stream().mapToDouble(Design::price).toArray(),
        designs.stream().mapToDouble(Design::gain).toArray(),
        designs.stream().mapToDouble(design -> design.gain() - design.margin()).toArray(),
        designs.stream().mapToDouble(design -> design.gain() + design.margin()).toArray());
  }

  private Optional<Design> design(String variant, List<Coordinate> panel) {
    String first = gained.series().get(0).name();
    Optional<Estimate> price = surest(paid, variant, panel);
    Optional<Estimate> own = surest(gained, variant, panel);
    Optional<Estimate> reference = surest(gained, first, panel);
    if (price.isEmpty() || own.isEmpty() || reference.isEmpty()) {
      return Optional.empty();
    }
    double width =
        StrictMath.hypot(
            own.get().high() - own.get().low(), reference.get().high() - reference.get().low());
    return Optional.of(
        new Design(
            price.get().value(),
            reference.get().value() - own.get().value(),
            variant.equals(first) ? 0 : width / 2));
  }

  private Optional<Estimate> surest(Measure measure, String variant, List<Coordinate> panel) {
    return measure.within(sweep, panel).series().stream()
        .filter(series -> series.name().equals(variant))
        .findFirst()
        .flatMap(Measure::surest);
  }
}
