package org.waveloom.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named numeric matrix from a binary file, stored column by column.
 *
 * @param name its name; empty for the one array of an .npy file
 * @param im the imaginary parts; none for a real matrix
 */
record Variable(String name, int rows, int columns, double[] re, double[] im) {
  static final int MAX_ELEMENTS = 1 << 20;

  boolean isAnonymous() {
    return name.isEmpty();
  }

  int bytes() {
    return Double.BYTES * (re.length + im.length);
  }

  /** Returns the values at one place along the longer side. */
  List<Cell> cells(int place) {
    return IntStream.range(0, width())
        .map(i -> rows >= columns ? i * rows + place : place * rows + i)
        .mapToObj(i -> new Cell("", re[i], isComplex() ? im[i] : 0, isComplex(), ""))
        .toList();
  }

  boolean isComplex() {
    return im.length > 0;
  }

  /** Returns the real parts as vectors along the longer side, so that a transpose reads alike. */
  List<double[]> vectors() {
    if (rows >= columns) {
      return IntStream.range(0, columns)
          .mapToObj(column -> Arrays.copyOfRange(re, column * rows, (column + 1) * rows))
          .toList();
    }
    return IntStream.range(0, rows)
        .mapToObj(row -> IntStream.range(0, columns).mapToDouble(i -> re[i * rows + row]).toArray())
        .toList();
  }

  int length() {
    return Math.max(rows, columns);
  }

  int width() {
    return Math.min(rows, columns);
  }

  String description() {
    return name + " (" + rows + " x " + columns + (isComplex() ? " complex)" : ")");
  }
}
