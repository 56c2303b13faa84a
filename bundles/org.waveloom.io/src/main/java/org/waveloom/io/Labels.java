package org.waveloom.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises the ways in which a constellation's labels are written down. */
final class Labels {
  static final String RULE = "give each point its own label, as a number from 0 or 1, or as bits";

  private Labels() {}

  /** Reads numbers from 0, numbers from 1, or strings of bits such as 0110, even without zeros. */
  static Optional<int[]> fromNumbers(double[] values) {
    return permutation(values)
        .or(() -> permutation(Arrays.stream(values).map(value -> value - 1).toArray()))
        .or(() -> permutation(Arrays.stream(values).map(Labels::binary).toArray()));
  }

  /** Reads one column for each bit, the most significant first. */
  static Optional<int[]> fromBits(List<double[]> columns) {
    if (columns.isEmpty() || !columns.stream().allMatch(Labels::areBits)) {
      return Optional.empty();
    }
    double[] values = new double[columns.get(0).length];
    for (double[] bits : columns) {
      Arrays.setAll(values, row -> 2 * values[row] + bits[row]);
    }
    return permutation(values);
  }

  /** Reads a single column as numbers, and several as bits. */
  static Optional<int[]> fromColumns(List<double[]> columns) {
    return columns.size() == 1 ? fromNumbers(columns.get(0)) : fromBits(columns);
  }

  static int[] inRowOrder(int points) {
    return IntStream.range(0, points).toArray();
  }

  static boolean areBits(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
  }

  private static double binary(double digits) {
    String text = Long.toString((long) digits);
    return digits == Math.rint(digits) && text.matches("[01]+") ? Long.parseLong(text, 2) : -1;
  }

  private static Optional<int[]> permutation(double[] values) {
    BitSet seen = new BitSet();
    for (double value : values) {
      if (!(value >= 0 && value < values.length && value == Math.rint(value))) {
        return Optional.empty();
      }
      seen.set((int) value);
    }
    return seen.cardinality() == values.length
        ? Optional.of(Arrays.stream(values).mapToInt(value -> (int) value).toArray())
        : Optional.empty();
  }
}
