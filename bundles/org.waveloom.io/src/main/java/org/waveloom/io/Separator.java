package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the fields of a line. Where two fit equally well, the earlier one wins. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  BLANKS(' ');

  private static final int LINES_SAMPLED = 100;
  private static final int CHARACTERS_SAMPLED = 2000;

  /** A unit, bare or in brackets, belongs to the field before it. */
  private static final Pattern GAP =
      Pattern.compile(
          "\\s++(?!" + Cell.UNIT + "(\\s|$)|[(\\[]\\p{L})|(?<=hz)\\s++", CASE_INSENSITIVE);

  private static final Pattern ONE_NUMBER = Pattern.compile("[-+]?\\d++(,\\d++)?([eE][-+]?\\d++)?");
  private static final Pattern ONE_FRACTION = Pattern.compile("-0,\\d.*|[-+]?\\d++,0\\d.*");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** Returns the separator that makes the most numbers, and the fewest words, of these lines. */
  static Separator detect(List<String> lines) {
    return detect(lines, Optional.empty());
  }

  static Separator detect(List<String> lines, Optional<Hints.Decimal> mark) {
    if (mark.isEmpty() && isColumnWithDecimalCommas(lines)) {
      return SEMICOLON;
    }
    boolean commasAreDecimal =
        mark.equals(Optional.of(Hints.Decimal.COMMA))
            && lines.stream().noneMatch(line -> line.contains("\",") || line.contains(",\""));
    Separator best = SEMICOLON;
    long bestScore = -1;
    for (Separator separator : values()) {
      long score = separator == COMMA && commasAreDecimal ? -1 : separator.score(lines);
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  /** Nobody writes a pair of whole numbers as -0,5 or 1,05. */
  private static boolean isColumnWithDecimalCommas(List<String> lines) {
    if (lines.stream().map(String::strip).noneMatch(ONE_FRACTION.asMatchPredicate())) {
      return false;
    }
    List<String> numeric =
        lines.stream().map(String::strip).filter(line -> Cell.of(line).resemblesNumber()).toList();
    return 2 * numeric.size() > lines.size()
        && numeric.stream().allMatch(ONE_NUMBER.asMatchPredicate())
        && numeric.stream().anyMatch(ONE_FRACTION.asMatchPredicate());
  }

  private long score(List<String> lines) {
    long score = 0;
    for (int i = 0; i < lines.size(); i += 1 + lines.size() / LINES_SAMPLED) {
      String line = lines.get(i);
      score += score(line.substring(0, Math.min(line.length(), CHARACTERS_SAMPLED)));
    }
    return score;
  }

  private long score(String line) {
    List<Cell> cells = split(line).stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = cells.stream().filter(Separator::isNumeric).count();
    if (numbers == 0 || cells.stream().anyMatch(Separator::holdsTwoNumbers)) {
      return 0;
    }
    // Words behind numbers may be remarks, but words before them usually make the line a title.
    long words = cells.size() - numbers;
    return Math.max(0, 2 * numbers - (isNumeric(cells.get(0)) ? words : 2 * words));
  }

  private static boolean isNumeric(Cell cell) {
    return cell.isNumber() || Grouping.shownBy(cell).isPresent();
  }

  /** Tells whether a field looks like the "5;0" that commas cut out of "0,5;0,25". */
  private static boolean holdsTwoNumbers(Cell cell) {
    String[] parts = cell.text().split("[;|\\s]+", 3);
    return parts.length > 1 && Cell.of(parts[0]).isNumber() && Cell.of(parts[1]).isNumber();
  }

  /** Returns a line's fields, without the empty ones at its end. */
  List<Cell> split(String line) {
    List<Cell> cells = new ArrayList<>();
    fields(line).forEach(field -> cells.add(Cell.of(field)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private List<String> fields(String line) {
    if (this == BLANKS) {
      return List.of(GAP.split(line.replace('"', ' ').strip(), -1));
    }
    if (line.indexOf('"') < 0) {
      return List.of(line.split("\\" + character, -1));
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(character).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      // Quotes that do not pair up under this separator: the line is one piece of text.
      return List.of(line);
    }
  }
}
