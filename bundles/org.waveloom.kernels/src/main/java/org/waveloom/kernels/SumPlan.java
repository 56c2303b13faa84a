package org.waveloom.kernels;

import java.util.ArrayList;
import java.util.List;

/**
 * The sums that lead from a tile's rows of points to two totals for each bit. Seen as a matrix
 * whose indices are the two halves of the label, the points add up by rows and by columns to two
 * small problems of the same kind, so all bits together take under three additions a point.
 */
final class SumPlan {
  private final int width;
  private final List<SumLoops.Sum> sums = new ArrayList<>();
  private final int[] totals;
  private int size;

  SumPlan(int order, int width) {
    this.width = width;
    totals = new int[Integer.numberOfTrailingZeros(order)];
    size = order * width;
    plan(0, 0, totals.length);
  }

  /** Returns the sums, in an order in which they can be taken. */
  List<SumLoops.Sum> sums() {
    return sums;
  }

  /** Returns where the total for each bit's value 0 starts; that for 1 is the next row. */
  int[] totals() {
    return totals;
  }

  /** Returns the entries of the tile, points and sums together. */
  int size() {
    return size;
  }

  /** Plans the totals of some bits, from the rows at {@code first} that these bits index. */
  private void plan(int first, int firstBit, int bits) {
    if (bits == 1) {
      totals[firstBit] = first;
      return;
    }
    int highBits = bits < 4 ? 1 : bits / 4 * 2;
    int highs = 1 << highBits;
    int lows = 1 << (bits - highBits);
    plan(fold(first, highs, lows, 1), firstBit, highBits);
    plan(fold(first, 1, highs * lows, lows), firstBit + highBits, bits - highBits);
  }

  /**
   * Plans to shrink each of some blocks of rows, by adding its quarters or halves until only the
   * kept rows are left, and returns where these lie.
   */
  private int fold(int first, int blocks, int rows, int kept) {
    if (rows == kept) {
      return first;
    }
    int terms = Math.min(4, rows / kept);
    int length = rows / terms * width;
    int start = size;
    for (int block = 0; block < blocks; block++, size += length) {
      sums.add(new SumLoops.Sum(first + block * terms * length, terms, length, size));
    }
    return fold(start, blocks, rows / terms, kept);
  }
}
