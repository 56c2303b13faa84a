package org.waveloom.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.result.VariantResult.Target;
import org.waveloom.scenario.text.Amount;

/** The tables that end a run: every point, the targets, and the limits of training. */
final class ResultTables {
  private ResultTables() {}

  static List<Table> of(Results results) {
    List<Table> tables = new ArrayList<>();
    List<VariantResult> variants = results.variants();
    if (variants.stream().anyMatch(variant -> !variant.points().isEmpty())) {
      tables.add(points(results));
    }
    if (variants.stream().anyMatch(variant -> !variant.targets().isEmpty())) {
      tables.add(targets(results));
    }
    if (variants.stream().anyMatch(variant -> !variant.limits().isEmpty())) {
      tables.add(limits(results));
    }
    return tables;
  }

  private static Table points(Results results) {
    List<String> metrics =
        results.variants().stream()
            .flatMap(variant -> variant.points().stream())
            .flatMap(point -> point.readings().stream())
            .map(Reading::metric)
            .distinct()
            .toList();
    Table table = new Table();
    table.add(row("variant", results.axes().stream().map(Axis::name), "frames", metrics.stream()));
    for (VariantResult variant : results.variants()) {
      for (VariantResult.Point point : variant.points()) {
        table.add(
            row(
                variant.name(),
                point.coordinates().stream().map(Coordinate::shown),
                Long.toString(point.frames()),
                metrics.stream().map(metric -> cell(point, metric))));
      }
    }
    return table;
  }

  private static String cell(VariantResult.Point point, String metric) {
    return point.readings().stream()
        .filter(reading -> reading.metric().equals(metric))
        .map(reading -> estimate(reading.estimate(), reading.quantity().nature()))
        .findFirst()
        .orElse("");
  }

  /** Shows the longer side of the 95 % interval, which is lopsided for an error rate. */
  private static String estimate(Estimate estimate, Quantity.Nature nature) {
    double value = estimate.value();
    double margin = Math.max(estimate.high() - value, value - estimate.low());
    if (nature == Quantity.Nature.ERROR_RATE) {
      return value == 0
          ? format("< %.1e", estimate.high())
          : format("%.2e +-%.0f%%", value, Math.ceil(100 * margin / value));
    }
    if (nature == Quantity.Nature.THEORY) {
      return format("%.2e", value);
    }
    boolean telling = Double.isFinite(margin) && margin > 5e-6 * Math.abs(value);
    return format("%.5g", value) + (telling ? format(" +-%.2g", margin) : "");
  }

  private static Table targets(Results results) {
    String main = results.axes().stream().filter(Axis::main).map(Axis::name).findFirst().orElse("");
    Stream<String> others = results.axes().stream().filter(axis -> !axis.main()).map(Axis::name);
    Table table = new Table();
    table.add(row("variant", others, "target", Stream.of(main, "95 % interval", "gain")));
    for (VariantResult variant : results.variants()) {
      for (Target target : variant.targets()) {
        table.add(
            row(
                variant.name(),
                target.coordinates().stream().map(Coordinate::shown),
                target.metric() + " = " + Amount.print(target.at()),
                Double.isNaN(target.value())
                    ? Stream.of("not within the sweep")
                    : Stream.of(
                        format("%.4g", target.value()),
                        format("%.4g to %.4g", target.low(), target.high()),
                        Double.isNaN(target.gain()) ? "" : format("%+.2f", target.gain()))));
      }
    }
    return table;
  }

  private static Table limits(Results results) {
    Table table = new Table().add("model", "limit", "on fresh samples");
    for (VariantResult variant : results.variants()) {
      for (Limit limit : variant.limits()) {
        table.add(limit.model(), bound(limit), measured(limit), limit.met() ? "met" : "NOT MET");
      }
    }
    return table;
  }

  /** Returns the sentence for a limit that is not met. */
  static String unmet(Limit limit) {
    return "%s: the limit %s is not met, at %s. Train for more steps, or relax it."
        .formatted(limit.model(), bound(limit), measured(limit));
  }

  private static String bound(Limit limit) {
    String side = limit.upper() ? " <= " : " >= ";
    return (limit.metric() + side + Amount.print(limit.limit()) + " " + limit.quantity().unit())
        .strip();
  }

  private static String measured(Limit limit) {
    return (format("%.4g ", limit.value()) + limit.quantity().unit()).strip();
  }

  private static List<String> row(
      String first, Stream<String> axes, String middle, Stream<String> rest) {
    return Stream.of(Stream.of(first), axes, Stream.of(middle), rest)
        .flatMap(part -> part)
        .toList();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would make Error Prone a dependency.
  private static String format(String pattern, Object... numbers) {
    return String.format(Locale.ROOT, pattern, numbers);
  }
}
