package org.waveloom.report;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waveloom.api.metric.Quantity.Nature;

/** The sections that show the metrics: charts, paired differences and full tables. */
final class MetricSections {
  private final Page page;
  private final Sweep sweep;
  private final MetricTables tables;
  private final Set<String> flat;

  MetricSections(Page page, Sweep sweep) {
    this.page = page;
    this.sweep = sweep;
    this.tables = new MetricTables(page, sweep);
    this.flat =
        sweep.measures().stream()
            .filter(sweep::isFlat)
            .map(Measure::metric)
            .collect(Collectors.toSet());
  }

  void curves() {
    if (sweep.measures().isEmpty()) {
      page.section("Results", "No point has been measured.", () -> {});
    } else if (sweep.varies()) {
      page.section("Results", "Bars, bands and ranges are 95 % intervals.", this::alongSweep);
    } else {
      page.section("Results", "Bars and ranges are 95 % intervals.", this::atOnePoint);
    }
  }

  void differences() {
    if (!sweep.differences().isEmpty()) {
      page.section(
          "Differences",
          "Variants see the same bits and noise, so their difference over the frames that both ran"
              + " is surer than the curves suggest. Better or worse means that its 95 % interval"
              + " excludes zero.",
          () -> {
            tables.verdicts(sweep.differences());
            charts(sweep.differences().stream().filter(this::isCharted).toList());
          });
    }
  }

  void tables() {
    if (!sweep.measures().isEmpty()) {
      page.section(
          "Tables",
          "Every estimate with its 95 % interval; results.csv has them in nine digits.",
          () -> {
            sweep.measures().forEach(this::foldedTable);
            sweep.differences().forEach(this::foldedTable);
            page.folded("Frames run", tables::frames);
          });
    }
  }

  private void alongSweep() {
    charts(sweep.measures().stream().filter(this::isCharted).toList());
    List<Measure> constant = sweep.measures().stream().filter(this::isFlat).toList();
    if (!constant.isEmpty()) {
      page.body().element("h3", "Constant along " + sweep.axis().label());
      page.remark("Each value is that of the point with the most samples.");
      tables.sideBySide(constant);
    }
  }

  private void atOnePoint() {
    tables.sideBySide(sweep.measures());
    if (sweep.results().variants().size() > 1) {
      charts(sweep.measures().stream().filter(this::isCharted).toList());
    }
  }

  private void charts(List<Measure> measures) {
    page.plots(
        measures.stream().flatMap(each -> new MetricCharts(sweep, each).plots().stream()).toList(),
        "curves");
    if (measures.stream().anyMatch(each -> sweep.panels(each).size() > MetricCharts.MOST_PANELS)) {
      page.remark("Only the first " + MetricCharts.MOST_PANELS + " charts of a metric are drawn.");
    }
  }

  private void foldedTable(Measure measure) {
    String title = measure.label() + " · " + measure.metric();
    page.folded(
        measure.paired() ? title + ", paired differences" : title, () -> tables.of(measure));
  }

  private boolean isFlat(Measure measure) {
    return flat.contains(measure.metric());
  }

  private boolean isCharted(Measure measure) {
    if (measure.is(Nature.THEORY)) {
      return sweep.varies()
          && sweep.measures().stream().noneMatch(each -> MetricCharts.accompanies(measure, each));
    }
    return !isFlat(measure);
  }
}
