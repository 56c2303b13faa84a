package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/** The coordinates of a constellation, in a file's order. */
record Points(double[] re, double[] im) {
  private static final int MAX_ORDER = 1 << 16;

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
      refuseStream(file);
      throw SetupException.in(
          file,
          "a constellation has 2, 4, 8, ... or "
              + MAX_ORDER
              + " points, but here are "
              + count()
              + ": look for a missing or extra line");
    }
    double energy =
        IntStream.range(0, count()).mapToDouble(i -> re[i] * re[i] + im[i] * im[i]).sum();
    if (!(energy > 1e-200 && energy < 1e200)) {
      throw SetupException.in(
          file, "the points' power is " + energy + ": give finite points that are not all zero");
    }
    return this;
  }

  /** Refuses points that mostly repeat each other. */
  void refuseStream(Path file) {
    // Adding zero makes -0.0 and 0.0 the same key.
    long distinct =
        IntStream.range(0, count())
            .mapToObj(i -> List.of(re[i] + 0.0, im[i] + 0.0))
            .distinct()
            .count();
    if (2 * distinct <= count()) {
      throw SetupException.in(
          file,
          "these "
              + count()
              + " rows hold only "
              + distinct
              + " distinct points, so this is a stream of symbols and not a constellation: list"
              + " each point once, in the order of its label");
    }
  }

  /** Tells whether numbers are not negative and add up to one, within a table's rounding. */
  static boolean areProbabilities(double[] values) {
    return Arrays.stream(values).allMatch(value -> value >= 0)
        && Math.abs(Arrays.stream(values).sum() - 1) < 0.01;
  }
}
