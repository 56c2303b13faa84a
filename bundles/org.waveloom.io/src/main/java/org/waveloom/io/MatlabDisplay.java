package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/**
 * Undoes what MATLAB and Octave do to show a matrix: a common factor above it, and blocks of as
 * many columns as fit the window.
 */
record MatlabDisplay(Path file) {
  private static final Pattern FACTOR =
      Pattern.compile("\\s*+(1(?:\\.0++)?e[-+]\\d{1,3}) ++\\*\\s*+", CASE_INSENSITIVE);
  private static final Pattern FIRST_BLOCK =
      Pattern.compile("\\s*+columns 1 (through|and) \\d++:?\\s*+", CASE_INSENSITIVE);
  private static final Pattern BLOCK =
      Pattern.compile("\\s*+columns? \\d++( (through|and) \\d++)?:?\\s*+", CASE_INSENSITIVE);

  List<Row> unwrap(List<Row> rows) {
    return joined(scaled(rows));
  }

  private static List<Row> scaled(List<Row> rows) {
    List<Row> scaled = new ArrayList<>();
    double factor = 1;
    for (Row row : rows) {
      Matcher line = FACTOR.matcher(row.text());
      if (!row.comment() && line.matches()) {
        factor = Double.parseDouble(line.group(1));
      } else {
        double common = factor;
        scaled.add(factor == 1 ? row : row.map(cell -> cell.times(common)));
      }
    }
    return scaled;
  }

  private List<Row> joined(List<Row> rows) {
    int start = 0;
    while (start < rows.size() && !FIRST_BLOCK.matcher(rows.get(start).text()).matches()) {
      start++;
    }
    List<List<Row>> blocks = new ArrayList<>();
    for (Row row : rows.subList(start, rows.size())) {
      if (BLOCK.matcher(row.text()).matches()) {
        blocks.add(new ArrayList<>());
      } else if (!row.comment() && !row.text().startsWith(">>")) {
        blocks.get(blocks.size() - 1).add(row);
      }
    }
    if (blocks.stream().map(List::size).distinct().count() > 1) {
      throw SetupException.in(
          file,
          rows.get(start).line(),
          "these blocks of columns differ in height: copy one whole matrix and nothing below it");
    }
    List<Row> joined = new ArrayList<>(rows.subList(0, start));
    for (int i = 0; !blocks.isEmpty() && i < blocks.get(0).size(); i++) {
      List<Cell> cells = new ArrayList<>();
      for (List<Row> block : blocks) {
        cells.addAll(block.get(i).cells());
      }
      Row first = blocks.get(0).get(i);
      joined.add(new Row(first.line(), first.text(), cells, false));
    }
    return joined;
  }
}
