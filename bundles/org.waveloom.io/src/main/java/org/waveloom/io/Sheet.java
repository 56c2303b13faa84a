package org.waveloom.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/**
 * A file cut into rows and cells, whatever program or locale wrote it.
 *
 * @param file where it came from, for messages
 * @param hints what the user says about it
 * @param separator what stands between its cells
 * @param marksAreKnown whether it is settled which of point and comma is the decimal mark
 * @param rows the lines that are not blank
 */
record Sheet(Path file, Hints hints, Separator separator, boolean marksAreKnown, List<Row> rows) {
  private static final int MAX_LINES = 200_000;
  private static final int MAX_CELLS = 1_000_000;
  private static final int LONGEST_FIELD = 250_000;
  private static final Pattern DASH = Pattern.compile("[\u2010-\u2015\u2212]");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\u200B-\u200F\u202A-\u202E\u2060\uFEFF]");
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+|[-=_*|+:\\s]{3,}+|```.*");
  private static final Pattern COMMENT_MARK =
      Pattern.compile("\\s*+(?!#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!))(#++|%++|//|!)");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<=[\\d.ij);,]) ++(#|%|//) .*");

  static Sheet of(Path file, String text) {
    return of(file, text, Hints.NONE);
  }

  static Sheet of(Path file, String text, Hints hints) {
    checkSize(file, text);
    List<Row> lines =
        new PrintedArrays(file).unwrap(lines(text, hints.get("skip", Integer.class).orElse(0)));
    Separator separator =
        Separator.detect(
            lines.stream().filter(row -> !row.comment()).map(Row::text).toList(),
            hints.get("decimal", Hints.Decimal.class));
    lines.replaceAll(
        row -> new Row(row.line(), row.text(), separator.split(row.text()), row.comment()));
    Optional<Grouping> grouping = Grouping.of(lines, hints);
    UnaryOperator<Cell> reader =
        cell ->
            grouping.map(known -> known.read(cell)).orElseGet(() -> Grouping.readUnmarked(cell));
    lines.replaceAll(row -> row.map(reader));
    return new Sheet(
        file, hints, separator, grouping.isPresent(), new MatlabDisplay(file).unwrap(lines));
  }

  /** Sets matrices of one length side by side, each with its longer side downwards. */
  static Sheet of(Path file, List<Variable> variables, Hints hints) {
    int length = variables.get(0).length();
    if (length > MAX_LINES) {
      throw tooLarge(file);
    }
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < length; row++) {
      List<Cell> cells = new ArrayList<>();
      for (Variable variable : variables) {
        cells.addAll(variable.cells(row));
      }
      if (!cells.stream().allMatch(Cell::isNumber)) {
        throw SetupException.in(file, "row " + (row + 1) + " holds NaN or infinity: remove it");
      }
      rows.add(new Row(row + 1, "", cells, false));
    }
    return new Sheet(file, hints, Separator.TAB, true, rows);
  }

  private static List<Row> lines(String text, int skipped) {
    List<Row> written = new ArrayList<>();
    int number = skipped;
    for (String raw : (Iterable<String>) text.lines().skip(skipped)::iterator) {
      String line = plain(raw);
      number++;
      Matcher mark = COMMENT_MARK.matcher(line);
      boolean comment = mark.lookingAt();
      String content =
          comment
              ? line.substring(mark.end()).strip()
              : holdsAny(line, "#%/") ? TRAILING_COMMENT.matcher(line).replaceFirst("") : line;
      if (content.equals(Row.EMPTY_FIELD) || !BLANK.matcher(content).matches()) {
        written.add(new Row(number, content, List.of(), comment));
      }
    }
    return written;
  }

  /** Spares most lines a search by pattern. */
  static boolean holdsAny(String line, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (line.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Replaces typographic minus signs, wide digits and unusual blanks by their plain forms. */
  static String plain(String text) {
    if (text.chars().allMatch(character -> character < 128)) {
      return text;
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return DASH.matcher(Normalizer.normalize(visible, Normalizer.Form.NFKC)).replaceAll("-");
  }

  /** Characters beyond ASCII have a limit of their own, since one may stand for a whole phrase. */
  private static void checkSize(Path file, String text) {
    int lines = 0;
    int cells = 0;
    int unusual = 0;
    int start = 0;
    for (int i = 1; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean endsWord = character <= ' ' && text.charAt(i - 1) > ' ';
      if (endsWord || ",;|\t]".indexOf(character) >= 0) {
        cells++;
        start = i;
      }
      lines += character == '\n' ? 1 : 0;
      unusual += character > 127 ? 1 : 0;
      if (lines > MAX_LINES || cells > MAX_CELLS || unusual > MAX_CELLS) {
        throw tooLarge(file);
      }
      if (i - start > LONGEST_FIELD) {
        throw SetupException.in(
            file,
            lines + 1L,
            "a field may have " + LONGEST_FIELD + " characters: is it the right file?");
      }
    }
  }

  private static SetupException tooLarge(Path file) {
    return SetupException.in(
        file, "a table may have " + MAX_LINES + " lines and " + MAX_CELLS + " fields: shorten it");
  }

  /** Returns a part of this sheet. */
  Sheet with(List<Row> part) {
    return new Sheet(file, hints, separator, marksAreKnown, part);
  }

  /** Returns the cell of a row, which must be a number. */
  Cell number(Row row, int column) {
    Cell cell = row.cell(column);
    if (cell.isEmpty()) {
      throw blame(row, "column " + (column + 1) + " is empty: fill it in, or remove the line");
    }
    if (!cell.isNumber()) {
      throw blame(row, cell.quoted() + complaint(cell));
    }
    return cell;
  }

  private String complaint(Cell cell) {
    if (cell.text().equals("...")) {
      return " stands for values that were not printed: save the whole array, as with numpy.save";
    }
    if (Grouping.isGrouped(cell) && !marksAreKnown) {
      return " has a thousands separator: set decimal to the file's decimal mark, point or comma";
    }
    return Cell.of(cell.text()).isNumber()
        ? " has another decimal mark than the rest: correct it, or set decimal"
        : " is not a finite number: correct it, or begin a comment with #";
  }

  SetupException blame(Row row, String message) {
    return SetupException.in(file, row.line(), message);
  }
}
