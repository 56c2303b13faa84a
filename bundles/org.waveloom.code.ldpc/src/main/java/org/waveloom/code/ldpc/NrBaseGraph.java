package org.waveloom.code.ldpc;

import java.util.ArrayList;
import java.util.List;

/**
 * The two base graphs of 3GPP TS 38.212, section 5.3.2, and the rules that choose and lift them.
 */
enum NrBaseGraph {
  ONE("nr-base-graph-1.txt", 46, 22),
  TWO("nr-base-graph-2.txt", 42, 10);

  /** The first rows, which are solved together. Each later row adds one parity column. */
  static final int CORE_ROWS = 4;

  /** The first columns, which are never sent. */
  static final int PUNCTURED_COLUMNS = 2;

  private static final int LARGEST_LIFTING = 384;

  private final String table;
  final int rows;
  final int informationColumns;

  NrBaseGraph(String table, int rows, int informationColumns) {
    this.table = table;
    this.rows = rows;
    this.informationColumns = informationColumns;
  }

  /** Returns the graph for k information bits in n, by section 7.2.2. */
  static NrBaseGraph of(int k, int n) {
    double rate = (double) k / n;
    return k <= 292 || (k <= 3824 && rate <= 0.67) || rate <= 0.25 ? TWO : ONE;
  }

  /** Returns the most information bits in a codeword. */
  int capacity() {
    return informationColumns * LARGEST_LIFTING;
  }

  /** Returns the lifting size for k information bits, by section 5.2.2. */
  int lifting(int k) {
    int columns = this == ONE || k > 640 ? informationColumns : k > 560 ? 9 : k > 192 ? 8 : 6;
    int lifting = 2;
    while (columns * lifting < k || oddPart(lifting) > 15) {
      lifting++;
    }
    return lifting;
  }

  /** A lifting size is 2j + 1 times a power of two, where j from 0 to 7 is its set of shifts. */
  private static int oddPart(int lifting) {
    return lifting >> Integer.numberOfTrailingZeros(lifting);
  }

  /** Returns the blocks of the parity-check matrix, row by row. */
  List<Circulant> circulants(int lifting) {
    List<String> lines = Tables.lines(table);
    List<Circulant> circulants = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (String entry : lines.get(row).split(" ", -1)) {
        String[] numbers = entry.replace(':', ',').split(",", -1);
        int shift = Integer.parseInt(numbers[1 + oddPart(lifting) / 2]) % lifting;
        circulants.add(Circulant.whole(row, Integer.parseInt(numbers[0]), shift, lifting));
      }
    }
    return circulants;
  }
}
