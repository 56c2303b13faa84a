package org.waveloom.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.result.VariantResult.Target;

/** The CSV files. They hold no times, so equal runs give equal bytes. */
record CsvTables(Results results) {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?((\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?|inf)");

  /** Where a formula could start: in some locales a spreadsheet also splits at semicolons. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*+[-+=@])");

  String estimates() throws IOException {
    return table(reading -> Optional.of(reading.estimate()));
  }

  String differences() throws IOException {
    return table(this::differenceFromFirst);
  }

  String summary() throws IOException {
    StringBuilder csv = new StringBuilder();
    List<Axis> others = results.axes().stream().filter(axis -> !axis.main()).toList();
    row(csv, "variant", names(others), "metric", List.of("at", "value", "low", "high", "gain"));
    for (VariantResult variant : results.variants()) {
      for (Target target : variant.targets()) {
        List<String> numbers =
            numbers(target.at(), target.value(), target.low(), target.high(), target.gain());
        row(csv, variant.name(), texts(target.coordinates()), target.metric(), numbers);
      }
    }
    return csv.toString();
  }

  private Optional<Estimate> differenceFromFirst(Reading reading) {
    return reading.differences().stream()
        .filter(difference -> difference.from().equals(results.variants().get(0).name()))
        .map(Difference::estimate)
        .findFirst();
  }

  private String table(Function<Reading, Optional<Estimate>> column) throws IOException {
    StringBuilder csv = new StringBuilder();
    row(
        csv,
        "variant",
        names(results.axes()),
        "metric",
        List.of("value", "low", "high", "samples"));
    for (VariantResult variant : results.variants()) {
      for (Point point : variant.points()) {
        List<String> place = texts(point.coordinates());
        for (Reading reading : point.readings()) {
          Optional<Estimate> estimate = column.apply(reading);
          if (estimate.isPresent()) {
            row(csv, variant.name(), place, reading.metric(), numbers(estimate.get()));
          }
        }
      }
    }
    return csv.toString();
  }

  private static void row(
      StringBuilder csv, String variant, List<String> place, String metric, List<String> numbers)
      throws IOException {
    List<String> cells = new ArrayList<>();
    cells.add(inert(variant));
    place.forEach(cell -> cells.add(inert(cell)));
    cells.add(inert(metric));
    cells.addAll(numbers);
    FORMAT.printRecord(csv, cells.toArray());
  }

  /** Puts an apostrophe before what a spreadsheet would run as a formula. */
  private static String inert(String text) {
    return NUMBER.matcher(text).matches() ? text : FORMULA.matcher(text).replaceAll("$1'");
  }

  private static List<String> numbers(Estimate estimate) {
    List<String> cells = numbers(estimate.value(), estimate.low(), estimate.high());
    cells.add(Long.toString(estimate.samples()));
    return cells;
  }

  private static List<String> numbers(double... values) {
    List<String> cells = new ArrayList<>();
    for (double value : values) {
      cells.add(Numerals.exact(value));
    }
    return cells;
  }

  private static List<String> names(List<Axis> axes) {
    return axes.stream().map(Axis::name).toList();
  }

  private static List<String> texts(List<Coordinate> coordinates) {
    return coordinates.stream().map(Coordinate::text).toList();
  }
}
