package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** Turns arrays as MATLAB and Python print them into plain rows. */
record PrintedArrays(Path file) {
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(\\w++\\s*+=\\s*+)?((np\\.)?array\\()?\\[\\s*+(?=[-+.(\\[\\d]|np\\.|nan|inf|$)");
  private static final Pattern END = Pattern.compile("\\](, dtype=[\\w.]++)?\\)?;?\\s*+$");
  private static final Pattern ROW_END = Pattern.compile("\\][\\s,]*+|;");
  private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.[a-z]++\\d++\\(([^()]*+)\\)");
  private static final Pattern SPACED_COMPLEX =
      Pattern.compile(
          "(?<=[\\d.]) *+([-+]) *+(?=" + Cell.UNSIGNED + "\\*?[ij]\\b)", CASE_INSENSITIVE);
  private static final Pattern SPACED_UNIT = Pattern.compile("(?<=[\\d.]) ++j\\b");

  /** Returns the lines with every array in brackets replaced by its rows. */
  List<Row> unwrap(List<Row> lines) {
    List<Row> rows = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Row line = lines.get(next);
      if (!line.comment() && START.matcher(line.text()).lookingAt()) {
        next = addArray(lines, next, rows);
      } else {
        rows.add(line.comment() ? line : row(line.line(), line.text()));
        next++;
      }
    }
    return rows;
  }

  /** Adds the rows of the array that starts on a line, and returns the index of the next line. */
  private int addArray(List<Row> lines, int first, List<Row> rows) {
    List<Row> body = new ArrayList<>();
    long depth = 0;
    for (int i = first; i < lines.size(); i++) {
      Row line = lines.get(i);
      if (!line.comment()) {
        depth += line.text().chars().map(c -> c == '[' ? 1 : c == ']' ? -1 : 0).sum();
        String text = i == first ? START.matcher(line.text()).replaceFirst("") : line.text();
        Matcher end = END.matcher(text);
        body.add(
            row(line.line(), depth <= 0 && end.find() ? text.substring(0, end.start()) : text));
        if (depth <= 0) {
          rows.addAll(rowsOf(body));
          return i + 1;
        }
      }
    }
    throw SetupException.in(
        file, lines.get(first).line(), "this [ is never closed: is the file cut short?");
  }

  /** Python wraps a long list over lines, whereas in MATLAB a new line starts a new row. */
  private static List<Row> rowsOf(List<Row> body) {
    List<String> texts =
        body.stream().map(Row::text).map(String::strip).filter(text -> !text.isEmpty()).toList();
    boolean flat = texts.stream().noneMatch(text -> text.contains("[") || text.contains(";"));
    if (flat && texts.size() > 1 && (texts.get(0).endsWith(",") || texts.get(0).endsWith("j"))) {
      return List.of(row(body.get(0).line(), String.join(" ", texts)));
    }
    List<Row> rows = new ArrayList<>();
    for (Row line : body) {
      ROW_END
          .splitAsStream(line.text().replace('[', ' '))
          .filter(text -> !text.isBlank())
          .forEach(text -> rows.add(row(line.line(), text)));
    }
    return rows;
  }

  private static Row row(int line, String text) {
    String bare = NUMPY_SCALAR.matcher(text).replaceAll("$1");
    bare = SPACED_UNIT.matcher(bare).replaceAll("j");
    bare = SPACED_COMPLEX.matcher(bare).replaceAll("$1").stripTrailing();
    return new Row(
        line, bare.endsWith(";") ? bare.substring(0, bare.length() - 1) : bare, List.of(), false);
  }
}
