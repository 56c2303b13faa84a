package org.waveloom.code.ldpc;

import static org.waveloom.code.ldpc.DvbMatrix.LIFTING;

import java.util.Arrays;

/**
 * Accumulates the parity bits of a DVB-S2 codeword, 360 at a time. The accumulator runs down the
 * rows at one index, and then carries its value to the first row at the next index. So the carries
 * follow from the sum of all rows, and are added to the partial sums afterwards.
 */
final class DvbEncoder implements Encoder {
  private final int informationColumns;
  private final int stride;
  private final int[][] terms;
  private final ColumnSum sum;
  private final byte[] partialSums;
  private final byte[] carries = new byte[LIFTING + Long.BYTES];

  DvbEncoder(DvbMatrix matrix) {
    informationColumns = matrix.informationColumns();
    stride = matrix.stride();
    sum = new ColumnSum(LIFTING, informationColumns);
    partialSums = new byte[matrix.rows() * LIFTING + Long.BYTES];
    terms = new int[matrix.rows()][];
    Arrays.setAll(
        terms,
        row ->
            matrix.information().stream()
                .filter(block -> block.row() == row)
                .mapToInt(block -> sum.term(block.column(), block.shift()))
                .toArray());
  }

  @Override
  public void complete(byte[] word) {
    for (int column = 0; column < informationColumns; column++) {
      sum.remember(word, column);
    }
    sum.clear();
    for (int row = 0; row < terms.length; row++) {
      sum.add(terms[row]);
      sum.write(partialSums, row);
    }
    int total = (terms.length - 1) * LIFTING;
    for (int place = 0, next = stride; next != 0; place = next, next = (next + stride) % LIFTING) {
      carries[next] = (byte) (carries[place] ^ partialSums[total + place]);
    }
    for (int row = 0; row < terms.length; row++) {
      sum.clear();
      sum.add(carries, 0);
      sum.add(partialSums, row * LIFTING);
      sum.write(word, informationColumns + row);
    }
  }
}
