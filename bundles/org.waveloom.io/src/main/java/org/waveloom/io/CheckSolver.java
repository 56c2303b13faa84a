package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import org.waveloom.api.SetupException;

/**
 * Finds a code's information bits, and the others from them. Substitution solves the checks of a
 * {@link Triangulation}. The few in its gap are solved by Gauss-Jordan elimination, which takes the
 * last free bits that serve; a check that finds none depends on the others.
 */
final class CheckSolver {
  /** With the next, bounds the elimination to seconds and to 64 MiB. */
  private static final int MAX_GAP = 8192;

  private static final long MAX_GAP_TIMES_BITS = 1L << 29;

  final int[] information;
  private final int[][] rows;
  private final Triangulation order;
  private final int words;

  /** The free bits that close the gap. */
  private final int[] closing;

  /** For each of those, the checks of the gap whose sum it must equal. */
  private final long[][] sums;

  CheckSolver(Path file, SparseMatrix matrix) {
    rows = matrix.checks();
    long most = Math.min(MAX_GAP, MAX_GAP_TIMES_BITS / matrix.bits());
    Triangulation leading = Triangulation.of(matrix, Math.max(0, matrix.bits() - rows.length));
    // The gap is narrower where the information bits need not come first.
    order = leading.gap().length <= most ? leading : Triangulation.of(matrix, 0);
    int gap = order.gap().length;
    if (gap > most) {
      throw SetupException.in(
          file,
          ("substitution leaves %s checks unsolved, and at this length %s may be: leave out"
                  + " dependent checks, or use a shorter code")
              .formatted(gap, most));
    }
    words = (gap + Long.SIZE - 1) / Long.SIZE;
    sums = new long[gap][words];
    Arrays.setAll(sums, this::unit);
    BitSet free = new BitSet();
    free.set(0, matrix.bits());
    Arrays.stream(order.bits()).forEach(free::clear);
    closing = eliminate(effects(matrix.bits()), free);
    Arrays.stream(closing).forEach(free::clear);
    information = free.stream().toArray();
  }

  private long[] unit(int check) {
    long[] unit = new long[words];
    unit[check / Long.SIZE] = 1L << check;
    return unit;
  }

  /** Returns the checks of the gap that each free bit turns over, by way of the substitution. */
  private long[][] effects(int bits) {
    long[][] effects = new long[bits][words];
    for (int check = 0; check < order.gap().length; check++) {
      for (int bit : rows[order.gap()[check]]) {
        effects[bit][check / Long.SIZE] ^= 1L << check;
      }
    }
    for (int step = order.checks().length - 1; step >= 0; step--) {
      int solved = order.bits()[step];
      for (int bit : rows[order.checks()[step]]) {
        if (bit != solved) {
          add(effects[solved], effects[bit]);
        }
      }
    }
    return effects;
  }

  /** Combines the gap's checks until each sum feels one closing bit, or no bit at all. */
  private int[] eliminate(long[][] effects, BitSet free) {
    int[] pivots = new int[sums.length];
    int rank = 0;
    int bit = free.length() - 1;
    for (; bit >= 0 && rank < sums.length; bit = free.previousSetBit(bit - 1)) {
      int found = rank;
      while (found < sums.length && product(sums[found], effects[bit]) == 0) {
        found++;
      }
      if (found < sums.length) {
        pivot(found, rank, effects[bit]);
        pivots[rank++] = bit;
      }
    }
    return Arrays.copyOf(pivots, rank);
  }

  private void pivot(int from, int to, long[] effect) {
    long[] pivot = sums[from];
    sums[from] = sums[to];
    sums[to] = pivot;
    for (int other = 0; other < sums.length; other++) {
      if (other != to && product(sums[other], effect) == 1) {
        add(pivot, sums[other]);
      }
    }
  }

  /** Fills in the other bits of a word whose information bits are set. */
  void complete(byte[] word) {
    for (int bit : closing) {
      word[bit] = 0;
    }
    substitute(word);
    if (closing.length > 0) {
      long[] broken = new long[words];
      for (int check = 0; check < order.gap().length; check++) {
        broken[check / Long.SIZE] |= (long) parity(order.gap()[check], word) << check;
      }
      for (int i = 0; i < closing.length; i++) {
        word[closing[i]] = (byte) product(sums[i], broken);
      }
      substitute(word);
    }
  }

  private void substitute(byte[] word) {
    for (int step = 0; step < order.checks().length; step++) {
      word[order.bits()[step]] ^= parity(order.checks()[step], word);
    }
  }

  private byte parity(int check, byte[] word) {
    int parity = 0;
    for (int bit : rows[check]) {
      parity ^= word[bit];
    }
    return (byte) parity;
  }

  private static int product(long[] one, long[] other) {
    long common = 0;
    for (int i = 0; i < one.length; i++) {
      common ^= one[i] & other[i];
    }
    return Long.bitCount(common) & 1;
  }

  private static void add(long[] term, long[] sum) {
    for (int i = 0; i < term.length; i++) {
      sum[i] ^= term[i];
    }
  }
}
