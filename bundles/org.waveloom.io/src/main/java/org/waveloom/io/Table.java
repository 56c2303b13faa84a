package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/**
 * The block of numbers in a sheet. Titles and settings above it, and words below it, are left out.
 * A line within it, or one beside it that looks like damaged data, is never skipped.
 *
 * @param sheet the whole text
 * @param preamble the rows above the numbers
 * @param rows the rows of numbers
 * @param columns the columns that hold numbers, counted from 0
 */
record Table(Sheet sheet, List<Row> preamble, List<Row> rows, List<Integer> columns) {
  /** Group names, column names and units may each have a row. */
  private static final int HEADER_ROWS = 3;

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}( ?\\p{L}.z)?");
  private static final Pattern CARRIER_SETTINGS = Pattern.compile("\\W*+carrier", CASE_INSENSITIVE);
  private static final Pattern UNIT_IN_BRACKETS = Pattern.compile("[(\\[].*");

  static Table in(Sheet sheet) {
    List<Row> content = sheet.rows().stream().filter(row -> !row.comment()).toList();
    BitSet usual = usualColumns(sheet, content);
    int first = 0;
    int last = content.size() - 1;
    while (!isData(content.get(first), usual) || isGapAboveHeader(content, first, usual)) {
      first++;
    }
    while (!isData(content.get(last), usual)) {
      last--;
    }
    List<Row> rows = content.subList(first, last + 1);
    int start = rows.get(0).line();
    List<Row> preamble = sheet.rows().stream().filter(row -> row.line() < start).toList();
    Table table = new Table(sheet, preamble, rows, usual.stream().boxed().toList());
    table.checkWidths();
    if (!sheet.marksAreKnown()) {
      table.checkDecimalMarks();
    }
    return table;
  }

  /** Settings such as "Span,100" may outnumber a short table, so leading numbers count first. */
  private static BitSet usualColumns(Sheet sheet, List<Row> rows) {
    boolean anyLeads = rows.stream().anyMatch(Row::startsWithNumber);
    Map<BitSet, Integer> numbers = new LinkedHashMap<>();
    for (Row row : rows) {
      BitSet columns = row.numberColumns();
      if (!columns.isEmpty() && (row.startsWithNumber() || !anyLeads)) {
        numbers.merge(columns, columns.cardinality(), Integer::sum);
      }
    }
    return numbers.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .orElseThrow(
            () ->
                SetupException.in(
                    sheet.file(), "the file holds no table of numbers: is it the right one?"))
        .getKey();
  }

  /** In a single column, CSV writes a blank row as it does a missing value. */
  private static boolean isGapAboveHeader(List<Row> rows, int index, BitSet usual) {
    return rows.get(index).text().equals(Row.EMPTY_FIELD)
        && index + 1 < rows.size()
        && !isData(rows.get(index + 1), usual);
  }

  private static boolean isData(Row row, BitSet usual) {
    if (row.text().equals(Row.EMPTY_FIELD)) {
      return usual.cardinality() == 1;
    }
    List<Cell> cells = usual.stream().mapToObj(row::cell).filter(cell -> !cell.isEmpty()).toList();
    long numbers = cells.stream().filter(Cell::isNumber).count();
    if (2 * numbers > usual.cardinality() && row.startsWithNumber()) {
      return true;
    }
    boolean anchored =
        numbers > 0
            || usual.cardinality() == 1
            || cells.stream().anyMatch(Cell::isMisspeltNumber)
            || cells.stream().anyMatch(cell -> cell.isMissingValue() && cell.text().length() > 1);
    return anchored && !cells.isEmpty() && cells.stream().allMatch(Cell::resemblesNumber);
  }

  /** A stray separator, or a gap between blanks, would shift a row's numbers unnoticed. */
  private void checkWidths() {
    int usual = columns.get(columns.size() - 1) + 1;
    int named = preamble.isEmpty() ? 0 : preamble.get(preamble.size() - 1).cells().size();
    boolean blanks = sheet.separator() == Separator.BLANKS;
    int widest = blanks ? usual : Math.max(usual, Math.max(named, rows.get(0).cells().size()));
    for (Row row : rows) {
      int width = row.numberColumns().length();
      if (width > widest || (blanks && width < usual && width == row.cells().size())) {
        throw sheet.blame(
            row,
            "this line has "
                + row.cells().size()
                + " fields, but most have "
                + usual
                + ": correct it, or begin a comment with #");
      }
    }
  }

  /** Refuses a 1,000 or 1.000 whose mark the table's other numbers do not show to be decimal. */
  private void checkDecimalMarks() {
    boolean commas = showsDecimal(',');
    boolean points = showsDecimal('.');
    boolean pointIsDecimal = points || (!commas && sheet.separator() != Separator.SEMICOLON);
    boolean oneColumn = columns.size() == 1;
    for (Row row : rows) {
      for (Cell cell : row.cells()) {
        boolean settled =
            cell.text().contains(",")
                ? commas && !points
                : pointIsDecimal || (oneColumn && !commas);
        if (!settled && GROUPED.matcher(cell.text()).matches()) {
          throw sheet.blame(
              row,
              cell.quoted()
                  + " may have a decimal mark or a thousands separator: set decimal to the"
                  + " file's decimal mark, point or comma");
        }
      }
    }
  }

  private boolean showsDecimal(char mark) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.isNumber() && cell.text().indexOf(mark) >= 0)
        .anyMatch(cell -> !GROUPED.matcher(cell.text()).matches());
  }

  /**
   * Names a field of the first row that was meant as a number, if it is why a column is missing.
   */
  void refuseDamagedColumns() {
    Row first = rows.get(0);
    for (int column = 0; column < first.cells().size(); column++) {
      if (first.cell(column).resemblesNumber()) {
        sheet.number(first, column);
      }
    }
  }

  /** Returns what stands above a column, in lower case, nearest first. */
  List<String> headings(int column) {
    List<String> headings = new ArrayList<>();
    int width = columns.get(columns.size() - 1) + 1;
    for (int i = preamble.size() - 1; i >= Math.max(0, preamble.size() - HEADER_ROWS); i--) {
      Row row = preamble.get(i);
      if (!headings.isEmpty() && CARRIER_SETTINGS.matcher(row.text()).lookingAt()) {
        break;
      }
      // Prose splits into any number of words, so there only an exact fit makes a header.
      boolean exact = row.comment() || sheet.separator() == Separator.BLANKS;
      boolean fits = exact ? row.cells().size() == width : row.cells().size() >= width;
      if (fits && row.numberColumns().isEmpty() && !row.cell(column).isEmpty()) {
        headings.add(row.cell(column).text().toLowerCase(Locale.ROOT));
      }
    }
    return headings;
  }

  /** Returns the one column whose name, without its unit and punctuation, matches a pattern. */
  OptionalInt column(String name) {
    Pattern pattern = Pattern.compile(name);
    int[] found =
        IntStream.range(
                0, Math.max(columns.get(columns.size() - 1) + 1, rows.get(0).cells().size()))
            .filter(
                column ->
                    headings(column).stream().map(Table::bare).anyMatch(pattern.asMatchPredicate()))
            .limit(2)
            .toArray();
    return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
  }

  private static String bare(String heading) {
    return UNIT_IN_BRACKETS.matcher(heading).replaceFirst("").replaceAll("[^a-z0-9]", "");
  }

  /** Returns the numbers of a column, which must have no unit. */
  List<Cell> numbers(int column) {
    return rows.stream().map(row -> bareNumber(row, column)).toList();
  }

  /** Returns the numbers of a column, which must be real and have no unit. */
  double[] reals(int column) {
    for (Row row : rows) {
      if (row.cell(column).im() != 0) {
        throw sheet.blame(row, row.cell(column).quoted() + " is complex: write a real number here");
      }
    }
    return numbers(column).stream().mapToDouble(Cell::re).toArray();
  }

  /** Returns the complex numbers in the two columns that the user names, if any. */
  Optional<Points> chosenParts() {
    return sheet
        .hints()
        .parts()
        .map(pair -> new Points(reals(existing(pair[0])), reals(existing(pair[1]))));
  }

  private int existing(int column) {
    if (!columns.contains(column)) {
      List<Integer> known = columns.stream().limit(20).map(each -> each + 1).toList();
      throw blame("column " + (column + 1) + " holds no numbers: choose columns among " + known);
    }
    return column;
  }

  /** Tells whether the table is a single row or a single column. */
  boolean isVector() {
    return rows.size() == 1 || columns.size() == 1;
  }

  /** Returns the numbers of a single row or column. */
  List<Cell> vector() {
    if (rows.size() > 1) {
      return numbers(columns.get(0));
    }
    Row row = rows.get(0);
    int start = row.cell(0).resemblesNumber() ? 0 : columns.get(0);
    return IntStream.range(start, row.cells().size()).mapToObj(i -> bareNumber(row, i)).toList();
  }

  private Cell bareNumber(Row row, int column) {
    Cell cell = sheet.number(row, column);
    if (!cell.unit().isEmpty()) {
      throw sheet.blame(row, cell.quoted() + " has a unit: write a plain, linear number");
    }
    return cell;
  }

  /** Blames the table's layout, at its first line. */
  SetupException blame(String message) {
    return sheet.blame(rows.get(0), message);
  }
}
