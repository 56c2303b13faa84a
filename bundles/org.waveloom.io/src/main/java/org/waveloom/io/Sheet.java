package org.waveloom.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/**
 * A text file cut into rows and cells, whatever program or locale wrote it.
 *
 * @param file where it came from, for messages
 * @param separator what stands between its cells
 * @param rows the lines that are not blank
 */
record Sheet(Path file, Separator separator, List<Row> rows) {
  private static final int MAX_LINES = 200_000;
  private static final int MAX_CELLS = 1_000_000;

  private static final Pattern DASH = Pattern.compile("[\u2010-\u2015\u2212]");
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+|[-=_*|+:\\s]{3,}+|```.*");
  private static final Pattern COMMENT_MARK =
      Pattern.compile("\\s*+(?!#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!))(#++|%++|//|!)");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("(?<=[\\d.ij);,]) ++(#|%|//) .*");

  static Sheet of(Path file, String text) {
    checkSize(file, text);
    List<Row> written = new ArrayList<>();
    int number = 0;
    for (String line : plain(text).split("\n", -1)) {
      number++;
      Matcher mark = COMMENT_MARK.matcher(line);
      boolean comment = mark.lookingAt();
      String content =
          comment
              ? line.substring(mark.end()).strip()
              : TRAILING_COMMENT.matcher(line).replaceFirst("");
      if (content.equals(Row.EMPTY_FIELD) || !BLANK.matcher(content).matches()) {
        written.add(new Row(number, content, List.of(), comment));
      }
    }
    List<Row> lines = new PrintedArrays(file).unwrap(written);
    Separator separator =
        Separator.detect(lines.stream().filter(row -> !row.comment()).map(Row::text).toList());
    lines.replaceAll(
        row -> new Row(row.line(), row.text(), separator.split(row.text()), row.comment()));
    return new Sheet(file, separator, lines);
  }

  /** Replaces typographic minus signs, wide digits and unusual blanks by their plain forms. */
  static String plain(String text) {
    return DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
  }

  private static void checkSize(Path file, String text) {
    int lines = 0;
    int cells = 0;
    for (int i = 1; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean endsWord = Character.isWhitespace(character) && text.charAt(i - 1) > ' ';
      lines += character == '\n' ? 1 : 0;
      cells += endsWord || ",;|\t".indexOf(character) >= 0 ? 1 : 0;
    }
    if (lines > MAX_LINES || cells > MAX_CELLS) {
      throw SetupException.in(
          file,
          "a table may have " + MAX_LINES + " lines and " + MAX_CELLS + " fields: shorten it");
    }
  }

  /** Returns a part of this sheet. */
  Sheet with(List<Row> part) {
    return new Sheet(file, separator, part);
  }

  /** Returns the cell of a row, which must be a number. */
  Cell number(Row row, int column) {
    Cell cell = row.cell(column);
    if (cell.isEmpty()) {
      throw blame(row, "column " + (column + 1) + " is empty: fill it in, or remove the line");
    }
    if (!cell.isNumber()) {
      throw blame(
          row, cell.quoted() + " is not a finite number: correct it, or begin a comment with #");
    }
    return cell;
  }

  SetupException blame(Row row, String message) {
    return SetupException.in(file, row.line(), message);
  }
}
