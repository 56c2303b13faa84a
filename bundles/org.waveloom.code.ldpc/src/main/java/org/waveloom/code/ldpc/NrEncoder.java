package org.waveloom.code.ldpc;

import static org.waveloom.code.ldpc.NrBaseGraph.CORE_ROWS;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the parity columns of a 5G codeword one by one, each as a sum of rotated columns that are
 * already known. The sum of the core rows gives the first, because the others cancel in it.
 */
final class NrEncoder {
  private static final VarHandle EIGHT_BITS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private final int lifting;
  private final int informationColumns;

  /** For each parity column, where its terms begin in {@link #doubled}. */
  private final int[][] terms;

  /** Each column twice over, so that every rotation of it is consecutive. */
  private final byte[] doubled;

  private final byte[] sum;

  NrEncoder(List<Circulant> circulants, int lifting, int informationColumns, int columns) {
    this.lifting = lifting;
    this.informationColumns = informationColumns;
    terms = new int[columns - informationColumns][];
    terms[0] = firstTerms(circulants.stream().filter(c -> c.row() < CORE_ROWS).toList());
    for (int parity = 1; parity < terms.length; parity++) {
      int row = parity < CORE_ROWS ? parity - 1 : parity;
      terms[parity] = terms(circulants.stream().filter(c -> c.row() == row).toList(), parity, 0);
    }
    doubled = new byte[2 * lifting * columns + Long.BYTES];
    sum = new byte[lifting + Long.BYTES];
  }

  private int[] firstTerms(List<Circulant> core) {
    // Of the column's three shifts two are equal, and cancel.
    int shift =
        core.stream()
            .filter(c -> c.column() == informationColumns)
            .mapToInt(Circulant::shift)
            .reduce(0, (a, b) -> a ^ b);
    return terms(core, 0, shift);
  }

  private int[] terms(List<Circulant> equation, int parity, int parityShift) {
    return equation.stream()
        .filter(c -> c.column() < informationColumns + parity)
        .mapToInt(c -> 2 * lifting * c.column() + Math.floorMod(c.shift() - parityShift, lifting))
        .toArray();
  }

  /** Fills in the parity bits of a word whose information columns are set. */
  void complete(byte[] word) {
    for (int column = 0; column < informationColumns; column++) {
      remember(word, column);
    }
    for (int parity = 0; parity < terms.length; parity++) {
      Arrays.fill(sum, (byte) 0);
      for (int term : terms[parity]) {
        add(term);
      }
      System.arraycopy(sum, 0, word, (informationColumns + parity) * lifting, lifting);
      remember(word, informationColumns + parity);
    }
  }

  private void add(int term) {
    for (int i = 0; i < lifting; i += Long.BYTES) {
      long bits = (long) EIGHT_BITS.get(doubled, term + i);
      EIGHT_BITS.set(sum, i, (long) EIGHT_BITS.get(sum, i) ^ bits);
    }
  }

  private void remember(byte[] word, int column) {
    System.arraycopy(word, column * lifting, doubled, 2 * column * lifting, lifting);
    System.arraycopy(word, column * lifting, doubled, (2 * column + 1) * lifting, lifting);
  }
}
