package org.waveloom.io;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A line of a text file that is not blank.
 *
 * @param line its number, from 1
 * @param text what it says, without a comment's mark
 * @param cells its fields, without the empty ones at the end
 * @param comment whether it is marked as a comment
 */
record Row(int line, String text, List<Cell> cells, boolean comment) {
  /** How CSV writes a lone field that is empty, which is a missing value and not a blank line. */
  static final String EMPTY_FIELD = "\"\"";

  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  BitSet numberColumns() {
    BitSet columns = new BitSet();
    for (int column = 0; column < cells.size() && !comment; column++) {
      columns.set(column, cells.get(column).isNumber());
    }
    return columns;
  }

  boolean startsWithNumber() {
    for (Cell cell : cells) {
      if (!cell.isEmpty()) {
        return !comment && cell.isNumber();
      }
    }
    return false;
  }

  Row map(UnaryOperator<Cell> change) {
    return new Row(line, text, cells.stream().map(change).toList(), comment);
  }
}
