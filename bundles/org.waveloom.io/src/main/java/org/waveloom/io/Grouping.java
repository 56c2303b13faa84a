package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers whose thousands are set apart, which takes knowing the decimal mark. */
enum Grouping {
  POINT('.', ','),
  COMMA(',', '.');

  private final char decimal;
  private final char thousands;
  private final Pattern grouped;

  Grouping(char decimal, char thousands) {
    this.decimal = decimal;
    this.thousands = thousands;
    grouped =
        Pattern.compile(
            "[-+]?[1-9]\\d{0,2}(?:["
                + thousands
                + " '’]\\d{3}){1,6}(?:["
                + decimal
                + "]\\d++)?(?: ?"
                + Cell.UNIT
                + ")?",
            CASE_INSENSITIVE);
  }

  /** Returns the only grouping under which a field such as 1,000,000 or 1.000,5 is a number. */
  static Optional<Grouping> shownBy(Cell cell) {
    if (cell.isNumber()) {
      return Optional.empty();
    }
    boolean point = POINT.fits(cell);
    return point == COMMA.fits(cell) ? Optional.empty() : Optional.of(point ? POINT : COMMA);
  }

  /** Returns the grouping that the user names, or else the one that rows of numbers show. */
  static Optional<Grouping> of(List<Row> rows, Hints hints) {
    Optional<Hints.Decimal> named = hints.get("decimal", Hints.Decimal.class);
    if (named.isPresent()) {
      return Optional.of(named.get() == Hints.Decimal.POINT ? POINT : COMMA);
    }
    return rows.stream()
        .filter(row -> !row.comment() && row.cells().size() > 1)
        .filter(row -> row.cells().stream().allMatch(cell -> cell.isNumber() || isGrouped(cell)))
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> shownBy(cell).stream())
        .findFirst();
  }

  /** Reads 1 000 and 1'000, which mean the same under either mark. */
  static Cell readUnmarked(Cell cell) {
    return !cell.isNumber()
            && POINT.fits(cell)
            && COMMA.fits(cell)
            && cell.text().matches("[^.,]*+")
        ? POINT.read(cell)
        : cell;
  }

  static boolean isGrouped(Cell cell) {
    return POINT.fits(cell) || COMMA.fits(cell);
  }

  private boolean fits(Cell cell) {
    return grouped.matcher(cell.text()).matches();
  }

  /** Reads a field anew. One with the other mark that does not group thousands is no number. */
  Cell read(Cell cell) {
    if (!fits(cell)) {
      return cell.text().indexOf(thousands) < 0 ? cell : Cell.word(cell.text());
    }
    Cell plain =
        Cell.of(cell.text().replaceAll("[" + thousands + " '’]", "").replace(decimal, '.'));
    return new Cell(cell.text(), plain.re(), 0, false, plain.unit());
  }
}
