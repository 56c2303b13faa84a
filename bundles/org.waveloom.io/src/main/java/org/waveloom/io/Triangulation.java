package org.waveloom.io;

import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Orders checks so that each has one bit that those before it lack (Richardson and Urbanke,
 * "Efficient encoding of low-density parity-check codes", 2001, section III). Where no check is
 * down to one unknown bit, the nearest to it has its other bits declared free. The checks that are
 * left without a bit of their own form the gap.
 *
 * @param checks the checks, in that order
 * @param bits the bit that each of them solves
 * @param gap the other checks
 */
record Triangulation(int[] checks, int[] bits, int[] gap) {
  /** Takes the first so many bits as free from the start. */
  static Triangulation of(SparseMatrix matrix, int free) {
    Search search = new Search(matrix);
    IntStream.range(0, free).forEach(search::know);
    return search.finish();
  }

  private static final class Search {
    private final int[][] rows;
    private final int[][] columns;
    private final int[] unknowns;
    private final BitSet known = new BitSet();

    /** Holds a check's unknowns above its number, anew each time that they fall. */
    private final PriorityQueue<Long> nearest = new PriorityQueue<>();

    private boolean begun;

    Search(SparseMatrix matrix) {
      rows = matrix.checks();
      columns = SparseMatrix.transpose(rows, matrix.bits());
      unknowns = IntStream.range(0, rows.length).map(row -> rows[row].length).toArray();
    }

    void know(int bit) {
      known.set(bit);
      for (int row : columns[bit]) {
        unknowns[row]--;
        if (begun) {
          offer(row);
        }
      }
    }

    private void offer(int row) {
      if (unknowns[row] > 0) {
        nearest.add((long) unknowns[row] << Integer.SIZE | row);
      }
    }

    Triangulation finish() {
      begun = true;
      IntStream.range(0, rows.length).forEach(this::offer);
      IntStream.Builder checks = IntStream.builder();
      IntStream.Builder bits = IntStream.builder();
      BitSet gap = new BitSet();
      gap.set(0, rows.length);
      for (int left = columns.length - known.cardinality(); left > 0 && !nearest.isEmpty(); ) {
        int row = nearest.remove().intValue();
        if (unknowns[row] > 0) {
          left -= unknowns[row];
          gap.clear(row);
          checks.add(row);
          bits.add(solve(row));
        }
      }
      return new Triangulation(
          checks.build().toArray(), bits.build().toArray(), gap.stream().toArray());
    }

    /** Makes all of a check's bits known, and returns the last that was not. */
    private int solve(int row) {
      int last = 0;
      for (int bit : rows[row]) {
        if (!known.get(bit)) {
          know(bit);
          last = bit;
        }
      }
      return last;
    }
  }
}
