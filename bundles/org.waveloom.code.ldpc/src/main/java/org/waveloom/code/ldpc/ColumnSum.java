package org.waveloom.code.ldpc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A running sum, modulo 2, of rotated columns of a quasi-cyclic codeword. */
final class ColumnSum {
  private static final VarHandle EIGHT_BITS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private final int lifting;

  /** Each column twice over, so that every rotation of it is consecutive. */
  private final byte[] doubled;

  private final byte[] sum;

  ColumnSum(int lifting, int columns) {
    this.lifting = lifting;
    doubled = new byte[2 * lifting * columns + Long.BYTES];
    sum = new byte[lifting + Long.BYTES];
  }

  /** Returns the term whose bit i is bit (i + shift) mod Z of a column. */
  int term(int column, int shift) {
    return 2 * lifting * column + Math.floorMod(shift, lifting);
  }

  /** Takes a word's column, so that its terms can be added. */
  void remember(byte[] word, int column) {
    System.arraycopy(word, column * lifting, doubled, 2 * column * lifting, lifting);
    System.arraycopy(word, column * lifting, doubled, (2 * column + 1) * lifting, lifting);
  }

  void clear() {
    Arrays.fill(sum, (byte) 0);
  }

  void add(int[] terms) {
    for (int term : terms) {
      add(doubled, term);
    }
  }

  /** Adds Z consecutive bits, behind which the array has room for a long. */
  void add(byte[] bits, int from) {
    for (int i = 0; i < lifting; i += Long.BYTES) {
      EIGHT_BITS.set(sum, i, (long) EIGHT_BITS.get(sum, i) ^ (long) EIGHT_BITS.get(bits, from + i));
    }
  }

  /** Writes the sum into a word's column. */
  void write(byte[] word, int column) {
    System.arraycopy(sum, 0, word, column * lifting, lifting);
  }
}
