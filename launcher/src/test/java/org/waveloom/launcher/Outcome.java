package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What a command left: its status, its two streams, and its output folder. */
record Outcome(int status, String out, String err, Path folder) {
  /** One row of a CSV file. */
  record Row(Map<String, String> cells) {
    String text(String column) {
      return cells.get(column);
    }

    double number(String column) {
      String text = cells.get(column).replace("inf", "Infinity");
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    double value() {
      return number("value");
    }

    boolean covers(double truth) {
      return number("low") <= truth && truth <= number("high");
    }

    /** Returns the standard error that the interval stands for. */
    double standardError() {
      return (number("high") - number("low")) / (2 * 1.96);
    }
  }

  Outcome succeeds() {
    return exits(0);
  }

  /** Checks the status, that standard error has these phrases, and that it has no stack trace. */
  Outcome exits(int expected, String... phrases) {
    assertEquals(expected, status, err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "\"" + phrase + "\" is not in: " + err);
    }
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  String read(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<Row> rows(String file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (CSVParser parser = CSVParser.parse(read(file), format)) {
      return parser.stream().map(record -> new Row(record.toMap())).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the rows of a file for one variant and metric. */
  List<Row> rows(String file, String variant, String metric) {
    return rows(file).stream()
        .filter(row -> row.text("variant").equals(variant) && row.text("metric").equals(metric))
        .toList();
  }

  /** Returns the one row of {@code results.csv} for a variant and metric. */
  Row result(String variant, String metric) {
    List<Row> rows = rows("results.csv", variant, metric);
    assertEquals(1, rows.size(), () -> variant + " " + metric + " in " + read("results.csv"));
    return rows.get(0);
  }

  Row result(String metric) {
    return result("default", metric);
  }

  /** Checks that its tables and models are those of another run. */
  void equalsByteForByte(Outcome expected) {
    assertEquals(expected.read("results.csv"), read("results.csv"));
    assertEquals(expected.read("differences.csv"), read("differences.csv"));
    try (Stream<Path> files = Files.walk(expected.folder.resolve("models"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals(
            -1,
            Files.mismatch(file, folder.resolve(expected.folder.relativize(file))),
            file.toString());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
