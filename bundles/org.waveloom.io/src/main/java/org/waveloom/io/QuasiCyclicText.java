package org.waveloom.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * AFF3CT's {@code .qc} format: columns, rows and the lifting size Z; a line of shifts for each row,
 * with -1 for an empty block; and perhaps a line with a flag for each column, 0 if it is punctured.
 * Check i of a block involves its bit (i + shift) mod Z.
 */
final class QuasiCyclicText {
  private QuasiCyclicText() {}

  static SparseMatrix read(int[] header, WholeNumbers numbers) {
    int lifting = header[2];
    long scale = Math.max(0, lifting);
    SparseMatrix.checkSides(header[0] * scale, header[1] * scale, numbers);
    int[] first = numbers.line();
    // Some writers give the rows first, which the length of a line shows.
    boolean swapped = first.length != header[0] && first.length == header[1];
    int columns = header[swapped ? 1 : 0];
    int rows = header[swapped ? 0 : 1];
    int[][] checks = new int[rows * lifting][];
    int[] columnDegrees = new int[columns];
    long ones = 0;
    for (int row = 0; row < rows; row++) {
      int[] shifts = row == 0 ? first : numbers.line();
      int[] blocks = blocks(shifts, columns, numbers);
      ones += (long) blocks.length * lifting;
      SparseMatrix.checkOnes(blocks.length, ones, numbers);
      for (int column : blocks) {
        SparseMatrix.checkOnes(++columnDegrees[column], ones, numbers);
      }
      for (int i = 0; i < lifting; i++) {
        checks[row * lifting + i] = check(i, blocks, shifts, lifting);
      }
    }
    int[] sent = sent(columns, lifting, numbers);
    return new SparseMatrix(columns * lifting, checks, lifting, sent, List.of());
  }

  /** Returns the columns of a row whose blocks are not empty. */
  private static int[] blocks(int[] shifts, int columns, WholeNumbers numbers) {
    if (shifts.length != columns) {
      throw numbers.mistake(
          ("a row has %s shifts in place of %s: a first line of three numbers stands for the"
                  + " columns, rows and Z of a binary .qc matrix")
              .formatted(shifts.length, columns));
    }
    if (Arrays.stream(shifts).anyMatch(shift -> shift < -1)) {
      throw numbers.mistake("a shift is below -1: write -1 for an empty block, or 0 and more");
    }
    return IntStream.range(0, columns).filter(column -> shifts[column] >= 0).toArray();
  }

  private static int[] check(int index, int[] blocks, int[] shifts, int lifting) {
    int[] bits = new int[blocks.length];
    Arrays.setAll(bits, i -> blocks[i] * lifting + (index + shifts[blocks[i]] % lifting) % lifting);
    return bits;
  }

  private static int[] sent(int columns, int lifting, WholeNumbers numbers) {
    IntStream bits = IntStream.range(0, columns * lifting);
    if (!numbers.hasNext()) {
      return bits.toArray();
    }
    int[] flags = numbers.line();
    if (flags.length != columns
        || Arrays.stream(flags).anyMatch(flag -> flag != 0 && flag != 1)
        || numbers.hasNext()) {
      throw numbers.mistake(
          "only a line of %s flags, 0 or 1, may follow the shifts: check the number of rows"
              .formatted(columns));
    }
    return bits.filter(bit -> flags[bit / lifting] == 1).toArray();
  }
}
