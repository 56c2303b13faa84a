package org.waveloom.code.ldpc;

import static org.waveloom.code.ldpc.NrBaseGraph.CORE_ROWS;

import java.util.List;

/**
 * Finds the parity columns of a 5G codeword one by one, each as a sum of rotated columns that are
 * already known. The sum of the core rows gives the first, because the others cancel in it.
 */
final class NrEncoder implements Encoder {
  private final int informationColumns;

  /** For each parity column, the rotated columns that it is the sum of. */
  private final int[][] terms;

  private final ColumnSum sum;

  NrEncoder(List<Circulant> circulants, int lifting, int informationColumns, int columns) {
    this.informationColumns = informationColumns;
    sum = new ColumnSum(lifting, columns);
    terms = new int[columns - informationColumns][];
    terms[0] = firstTerms(circulants.stream().filter(c -> c.row() < CORE_ROWS).toList());
    for (int parity = 1; parity < terms.length; parity++) {
      int row = parity < CORE_ROWS ? parity - 1 : parity;
      terms[parity] = terms(circulants.stream().filter(c -> c.row() == row).toList(), parity, 0);
    }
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
        .mapToInt(c -> sum.term(c.column(), c.shift() - parityShift))
        .toArray();
  }

  @Override
  public void complete(byte[] word) {
    for (int column = 0; column < informationColumns; column++) {
      sum.remember(word, column);
    }
    for (int parity = 0; parity < terms.length; parity++) {
      sum.clear();
      sum.add(terms[parity]);
      sum.write(word, informationColumns + parity);
      sum.remember(word, informationColumns + parity);
    }
  }
}
