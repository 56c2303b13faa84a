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
          "\\s*+(\\w++\\s*+=\\s*+)?((np\\.)?array\\(|(torch\\.)?tensor\\()?\\[\\s*+(?=[-+.(\\[\\d]|np\\.|nan|inf|$)");
  private static final Pattern END = Pattern.compile("\\](, dtype=[\\w.]++)?[),]?(\\.?')?;?\\s*+$");
  private static final Pattern ROW_END = Pattern.compile("\\][\\s,]*+|;");
  private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.[a-z]++\\d++\\(([^()]*+)\\)");
  private static final Pattern SPACED_COMPLEX =
      Pattern.compile(
          "(?<=[\\d.]) *+([-+]) *+(?=" + Cell.UNSIGNED + "\\*?(?:im|[ij])\\b)", CASE_INSENSITIVE);
  private static final Pattern SPACED_UNIT_FIRST =
      Pattern.compile("(?<=[\\d.]) ++([-+]) ++(?=[ij](?:[\\d*]|\\b))");

  /** Within MATLAB's brackets, 1 -2i is two numbers. NumPy pads one, but prints it as 1. -2.j. */
  private static final Pattern NEXT_ELEMENT =
      Pattern.compile("(?<=[\\d.]) ++(?=[-+](?:" + Cell.UNSIGNED + "i|\\d++j)\\b)");

  private static final Pattern CONJUGATED = Pattern.compile("\\]';?\\s*+$");
  private static final Pattern IMAGINARY = Pattern.compile("\\d[ij]\\b");
  private static final String CONTINUED = "...";
  private static final Pattern SPACED_UNIT = Pattern.compile("(?<=[\\d.]) ++j\\b");

  /** Returns the lines with every array in brackets replaced by its rows. */
  List<Row> unwrap(List<Row> lines) {
    List<Row> rows = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Row line = lines.get(next);
      if (!line.comment() && line.text().contains("[") && START.matcher(line.text()).lookingAt()) {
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
        text = NEXT_ELEMENT.matcher(text).replaceAll("\t");
        Matcher end = END.matcher(text);
        body.add(
            row(line.line(), depth <= 0 && end.find() ? text.substring(0, end.start()) : text));
        if (depth <= 0) {
          refuseConjugation(line, body);
          rows.addAll(rowsOf(continued(body), isWrappedByNumPy(lines.get(first).text())));
          return i + 1;
        }
      }
    }
    throw SetupException.in(
        file, lines.get(first).line(), "this [ is never closed: is the file cut short?");
  }

  private void refuseConjugation(Row last, List<Row> body) {
    if (CONJUGATED.matcher(last.text()).find()
        && body.stream().anyMatch(row -> IMAGINARY.matcher(row.text()).find())) {
      throw SetupException.in(
          file, last.line(), "' would conjugate these numbers: remove it, or conjugate them first");
    }
  }

  /** NumPy prints a vector with no name and no commas, in lines of up to 75 characters. */
  private static boolean isWrappedByNumPy(String first) {
    return first.length() > 55
        && first.length() <= 75
        && first.matches("\\[ *+[-+.\\de]++( ++[-+.\\de]++){3,}+ *+");
  }

  /** Joins each line that ends in MATLAB's three dots with the next. */
  private static List<Row> continued(List<Row> body) {
    List<Row> joined = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    for (Row row : body) {
      String text = row.text();
      if (text.endsWith(CONTINUED) && !text.strip().equals(CONTINUED)) {
        pending.append(text, 0, text.length() - CONTINUED.length()).append(' ');
      } else {
        joined.add(new Row(row.line(), pending + text, List.of(), false));
        pending.setLength(0);
      }
    }
    return pending.isEmpty() ? joined : body;
  }

  /** Python wraps a long list over lines, whereas in MATLAB a new line starts a new row. */
  private static List<Row> rowsOf(List<Row> body, boolean wrapped) {
    List<String> texts =
        body.stream().map(Row::text).map(String::strip).filter(text -> !text.isEmpty()).toList();
    boolean flat = texts.stream().noneMatch(text -> text.contains("[") || text.contains(";"));
    if (flat
        && texts.size() > 1
        && (wrapped || texts.get(0).endsWith(",") || texts.get(0).endsWith("j"))) {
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
    String bare = (Sheet.holdsAny(text, "ijIJ(") ? tightened(text) : text).stripTrailing();
    return new Row(
        line, bare.endsWith(";") ? bare.substring(0, bare.length() - 1) : bare, List.of(), false);
  }

  /** Writes each number as one word. */
  private static String tightened(String text) {
    String bare = NUMPY_SCALAR.matcher(text).replaceAll("$1");
    bare = SPACED_UNIT.matcher(bare).replaceAll("j");
    bare = SPACED_UNIT_FIRST.matcher(bare).replaceAll("$1");
    return SPACED_COMPLEX.matcher(bare).replaceAll("$1");
  }
}
