package org.waveloom.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Quantity.Nature;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.plot.Pen;
import org.waveloom.report.Measure.Sample;
import org.waveloom.report.Measure.Series;

/** The report's tables of estimates. */
record MetricTables(Page page, Sweep sweep) {
  private static final int MOST_ROWS = 500;

  /** Writes one metric, with a row for each point and a column for each variant. */
  void of(Measure measure) {
    byPoint(measure, (table, estimate) -> table.estimate(measure, estimate));
  }

  /** Writes the frames run, with a row for each point and a column for each variant. */
  void frames() {
    List<VariantResult> variants = sweep.results().variants();
    List<Series> series = new ArrayList<>();
    for (int index = 0; index < variants.size(); index++) {
      List<Sample> samples =
          variants.get(index).points().stream()
              .map(point -> new Sample(point.coordinates(), new Estimate(0, 0, 0, point.frames())))
              .toList();
      series.add(new Series(variants.get(index).name(), Pen.of(index), samples));
    }
    byPoint(
        new Measure("frames", Quantity.cost("Frames", ""), false, series),
        (table, estimate) -> table.number(Numerals.count(estimate.samples())));
  }

  /** Writes one value of each metric, with a row for each panel and variant. */
  void sideBySide(List<Measure> measures) {
    List<List<Coordinate>> panels =
        measures.stream().flatMap(each -> sweep.panels(each).stream()).distinct().toList();
    boolean placed = !panels.get(0).isEmpty();
    Table table = new Table(page.body());
    if (placed) {
      table.text("At");
    }
    table.text("Variant");
    measures.forEach(measure -> table.number(measure.metric(), measure.label()));
    for (List<Coordinate> panel : panels.stream().limit(MetricCharts.MOST_PANELS).toList()) {
      List<Measure> here = measures.stream().map(each -> each.within(sweep, panel)).toList();
      String style = "key";
      for (Map.Entry<String, Pen> variant : names(here).entrySet()) {
        table.row();
        if (placed) {
          table.text(sweep.describe(panel), style);
          style = "ditto";
        }
        table.name(variant.getKey(), variant.getValue());
        for (Measure measure : here) {
          find(measure, variant.getKey())
              .flatMap(Measure::surest)
              .ifPresentOrElse(estimate -> table.estimate(measure, estimate), table::missing);
        }
      }
    }
    table.end();
    remarkOnRest(panels.size() - MetricCharts.MOST_PANELS);
  }

  /** Writes at how many points each pair of variants differs beyond doubt. */
  void verdicts(List<Measure> differences) {
    Table table = new Table(page.body()).text("Pair");
    differences.forEach(measure -> table.number(measure.metric()));
    names(differences)
        .forEach(
            (name, pen) -> {
              table.row().name(name, pen);
              for (Measure measure : differences) {
                find(measure, name)
                    .ifPresentOrElse(series -> verdict(table, measure, series), table::missing);
              }
            });
    table.end();
  }

  private static void verdict(Table table, Measure measure, Series series) {
    List<Estimate> estimates = series.samples().stream().map(Sample::estimate).toList();
    long above = estimates.stream().filter(estimate -> estimate.low() > 0).count();
    long below = estimates.stream().filter(estimate -> estimate.high() < 0).count();
    long better = measure.is(Nature.MERIT) ? above : below;
    long worse = measure.is(Nature.MERIT) ? below : above;
    if (better > 0 && worse > 0) {
      table.number("better at " + better + ", worse at " + worse + " of " + estimates.size());
    } else if (better + worse > 0) {
      String share =
          estimates.size() == 1 ? "" : " at " + (better + worse) + " of " + estimates.size();
      table.text(
          (better > 0 ? "better" : "worse") + share, better > 0 ? "number good" : "number bad");
    } else {
      boolean same = estimates.stream().allMatch(estimate -> estimate.value() == 0);
      table.text(same ? "equal" : "not resolved", "number muted");
    }
  }

  private void byPoint(Measure measure, BiConsumer<Table, Estimate> cell) {
    Table table = new Table(page.body());
    sweep.results().axes().forEach(axis -> table.text(axis.name()));
    Map<List<Coordinate>, Map<String, Estimate>> rows = new TreeMap<>(sweep.order());
    for (Series series : measure.series()) {
      table.name(series.name(), series.pen());
      for (Sample sample : series.samples()) {
        rows.computeIfAbsent(sample.coordinates(), key -> new HashMap<>())
            .put(series.name(), sample.estimate());
      }
    }
    for (var row : rows.entrySet().stream().limit(MOST_ROWS).toList()) {
      table.row();
      row.getKey().forEach(coordinate -> table.text(coordinate.shown(), "key"));
      for (Series series : measure.series()) {
        Optional.ofNullable(row.getValue().get(series.name()))
            .ifPresentOrElse(estimate -> cell.accept(table, estimate), table::missing);
      }
    }
    table.end();
    remarkOnRest(rows.size() - MOST_ROWS);
  }

  private void remarkOnRest(int omitted) {
    if (omitted > 0) {
      page.remark("The table is cut short; the CSV files and results.json hold every point.");
    }
  }

  private static Map<String, Pen> names(List<Measure> measures) {
    Map<String, Pen> names = new LinkedHashMap<>();
    for (Measure measure : measures) {
      measure.series().forEach(series -> names.putIfAbsent(series.name(), series.pen()));
    }
    return names;
  }

  private static Optional<Series> find(Measure measure, String name) {
    return measure.series().stream().filter(series -> series.name().equals(name)).findFirst();
  }
}
