package org.waveloom.io;

import java.util.Arrays;
import java.util.List;

/**
 * A parity-check matrix as its file states it.
 *
 * @param bits the columns
 * @param checks the columns of each row's ones, in rising order
 * @param lifting the size of its blocks
 * @param sent the columns that are not punctured
 * @param notices how it was read, where that is not plain
 */
record SparseMatrix(int bits, int[][] checks, int lifting, int[] sent, List<String> notices) {
  static final int MAX_SIDE = 250_000;
  static final int MAX_ONES = 2_000_000;
  static final int MAX_DEGREE = 1024;

  /** Refuses sides that are empty or over the limit, before anything of their size is allocated. */
  static void checkSides(long bits, long checks, WholeNumbers place) {
    if (Math.min(bits, checks) < 1 || Math.max(bits, checks) > MAX_SIDE) {
      throw place.mistake(
          "the matrix would have %s bits and %s checks: each must be 1 to %s"
              .formatted(bits, checks, MAX_SIDE));
    }
  }

  /** Refuses a row or column that is too full, or that brings the ones over the limit. */
  static void checkOnes(int degree, long total, WholeNumbers place) {
    if (degree > MAX_DEGREE || total > MAX_ONES) {
      throw place.mistake(
          "the matrix may have %s ones, and %s in a row or column: use a smaller or sparser one"
              .formatted(MAX_ONES, MAX_DEGREE));
    }
  }

  /** Returns, for each index below {@code size}, the lists that hold it, in rising order. */
  static int[][] transpose(int[][] lists, int size) {
    int[] counts = new int[size];
    Arrays.stream(lists).flatMapToInt(Arrays::stream).forEach(index -> counts[index]++);
    int[][] transposed = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int list = lists.length - 1; list >= 0; list--) {
      for (int index : lists[list]) {
        transposed[index][--counts[index]] = list;
      }
    }
    return transposed;
  }
}
