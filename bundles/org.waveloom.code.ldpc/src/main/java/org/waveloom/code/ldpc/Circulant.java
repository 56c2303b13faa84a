package org.waveloom.code.ldpc;

/**
 * A shifted identity block of a parity-check matrix with lifting size Z, or a part of one: for
 * {@code from <= i < to}, check {@code row Z + i} involves bit {@code column Z + (i + shift) mod
 * Z}.
 */
record Circulant(int row, int column, int shift, int from, int to) {
  /** Returns a block that takes part in all checks of its row. */
  static Circulant whole(int row, int column, int shift, int lifting) {
    return new Circulant(row, column, shift, 0, lifting);
  }
}
