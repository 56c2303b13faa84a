package org.waveloom.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.waveloom.engine.tool.Host;

/** Text in aligned columns. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Returns users' text as one line that cannot steer a terminal. */
  static String printable(String text) {
    return Host.printable(text).replace('\n', ' ');
  }

  Table add(List<String> cells) {
    rows.add(cells.stream().map(Table::printable).toList());
    return this;
  }

  Table add(String... cells) {
    return add(List.of(cells));
  }

  /** Prints the rows and a blank line. */
  void print(PrintStream out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size() - 1; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    out.println(text);
  }
}
