package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/** Complex numbers in a file's order, such as the points of a constellation. */
record Points(double[] re, double[] im) {
  static final int MAX_ORDER = 1 << 16;

  static Points of(List<Cell> cells) {
    return new Points(
        cells.stream().mapToDouble(Cell::re).toArray(),
        cells.stream().mapToDouble(Cell::im).toArray());
  }

  int count() {
    return re.length;
  }

  /** Returns these points if their number and size suit a constellation. */
  Points checked(Path file) {
    if (count() < 2 || count() > MAX_ORDER || Integer.bitCount(count()) != 1) {
      if (count() <= MAX_ORDER) {
        refuseStream(file);
      }
      throw SetupException.in(
          file,
          "a constellation has 2, 4, 8, ... or "
              + MAX_ORDER
              + " points, but here are "
              + count()
              + (count() > MAX_ORDER
                  ? ": is it the right file?"
                  : ": look for a missing or extra line"));
    }
    double energy = energy();
    if (!(energy > 1e-200 && energy < 1e200)) {
      throw SetupException.in(
          file, "the points' power is " + energy + ": give finite points that are not all zero");
    }
    return this;
  }

  /** Returns each point once, by falling I and then Q, which gives QPSK its Gray labels. */
  Points distinct() {
    // Adding zero makes -0.0 and 0.0 the same key.
    List<List<Double>> points =
        IntStream.range(0, count())
            .mapToObj(i -> List.of(re[i] + 0.0, im[i] + 0.0))
            .distinct()
            .sorted(
                Comparator.<List<Double>>comparingDouble(point -> -point.get(0))
                    .thenComparingDouble(point -> -point.get(1)))
            .toList();
    return new Points(
        points.stream().mapToDouble(point -> point.get(0)).toArray(),
        points.stream().mapToDouble(point -> point.get(1)).toArray());
  }

  /** Tells whether the points mostly repeat each other. */
  boolean areStream() {
    return 2 * distinct().count() <= count();
  }

  void refuseStream(Path file) {
    if (areStream()) {
      throw SetupException.in(
          file,
          ("these " + count() + " rows hold only " + distinct().count() + " distinct points,")
              + " so this is a stream of symbols and not a constellation: list each point once,"
              + " in the order of its label, or set distinct to true");
    }
  }

  double power(int index) {
    return re[index] * re[index] + im[index] * im[index];
  }

  double energy() {
    return IntStream.range(0, count()).mapToDouble(this::power).sum();
  }

  /** Returns the index of the first point of the highest power. */
  int peak() {
    return IntStream.range(0, count()).reduce(0, (best, i) -> power(i) > power(best) ? i : best);
  }

  /** Tells whether numbers are not negative and add up to one, within a table's rounding. */
  static boolean areProbabilities(double[] values) {
    return Arrays.stream(values).allMatch(value -> value >= 0)
        && Math.abs(Arrays.stream(values).sum() - 1) < 0.01;
  }
}
