package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/**
 * A filter's taps as a file gives them, unscaled.
 *
 * @param re the real parts
 * @param im the imaginary parts, which are zero for a real filter
 */
public record TapFile(double[] re, double[] im) {
  private static final String TAPS = "taps?|coeff?s?|coefficients?|h|values?";

  /**
   * Reads a column or a row of real or complex numbers, a table with a column {@code tap} or with
   * {@code re} and {@code im}, or the export of GNU Radio's filter designer.
   *
   * @throws SetupException if the file holds no such taps, or several unnamed columns; the message
   *     then asks for the parameter {@code column}
   */
  public static TapFile read(Path file) {
    return read(file, Hints.NONE);
  }

  /** Reads the same, or a vector in a MAT-file or a NumPy file, with the user's hints. */
  public static TapFile read(Path file, Hints hints) {
    return of(sheet(Document.open(file, hints)));
  }

  /**
   * Reads one column of numbers, counted from 1. An AD9361 {@code .ftr} file has the transmit taps
   * in column 1 and the receive taps in column 2.
   */
  public static TapFile read(Path file, int column) {
    return read(file, Hints.NONE.column(Optional.of(column)));
  }

  static Sheet sheet(Document document) {
    Hints hints = document.hints();
    hints.allow("these are taps", "column", "columns", "variable", "decimal", "skip");
    boolean matrix = hints.has("column") || hints.has("columns") || hints.has("variable");
    return document.sheet(
        "taps", each -> each.length() > 1 && (each.width() == 1 || (matrix && each.width() > 1)));
  }

  static TapFile of(Sheet sheet) {
    Optional<Integer> column = sheet.hints().get("column", Integer.class);
    if (column.isPresent()) {
      sheet.hints().refuse("column is set", "columns");
      return checked(sheet.file(), column(Table.in(sheet), column.get()));
    }
    return checked(sheet.file(), gnuRadio(sheet).orElseGet(() -> unambiguous(Table.in(sheet))));
  }

  /** Tells whether a design's settings, or a header, say that these are taps. */
  static boolean isAnnounced(Table table) {
    return table.column("taps?|coeff?s?|coefficients?|h").isPresent()
        || isTransceiver(table)
        || setting(table.sheet(), "restype").isPresent();
  }

  /** Tells whether this is an AD9361's pair of filters. */
  static boolean isTransceiver(Table table) {
    return table.preamble().stream()
        .anyMatch(row -> row.text().matches("(?i)\\W*+[tr]x \\d gain .*"));
  }

  static TapFile column(Table table, int column) {
    int columns = table.columns().size();
    if (column < 1 || column > columns) {
      throw table.blame("there is no column " + column + ": set column to at most " + columns);
    }
    return of(table.numbers(table.columns().get(column - 1)));
  }

  /** Tells whether any tap has an imaginary part. */
  public boolean isComplex() {
    return Arrays.stream(im).anyMatch(part -> part != 0);
  }

  private static Optional<TapFile> gnuRadio(Sheet sheet) {
    Optional<Row> type = setting(sheet, "restype");
    if (type.isEmpty()) {
      return Optional.empty();
    }
    sheet.hints().refuse("the design names its taps", "columns");
    Row taps =
        setting(sheet, "taps")
            .orElseThrow(
                () ->
                    sheet.blame(
                        type.get(), "this design has no row \"taps\": export an FIR filter"));
    List<Cell> cells = Table.in(sheet.with(List.of(taps))).vector();
    Optional<Row> stated = setting(sheet, "ntaps");
    if (stated.isPresent() && sheet.number(stated.get(), 1).re() != cells.size()) {
      throw sheet.blame(
          taps,
          "there are "
              + cells.size()
              + " taps, but ntaps is "
              + stated.get().cell(1).text()
              + ": export the filter again");
    }
    return Optional.of(of(cells));
  }

  private static Optional<Row> setting(Sheet sheet, String key) {
    return sheet.rows().stream()
        .filter(row -> !row.comment() && row.cell(0).text().equalsIgnoreCase(key))
        .findFirst();
  }

  private static TapFile unambiguous(Table table) {
    Optional<Points> chosen = table.chosenParts();
    if (chosen.isPresent()) {
      return new TapFile(chosen.get().re(), chosen.get().im());
    }
    OptionalInt re = table.column(PointTable.IN_PHASE);
    OptionalInt im = table.column(PointTable.QUADRATURE);
    if (re.isPresent() && im.isPresent() && table.column("x").isEmpty()) {
      return new TapFile(table.reals(re.getAsInt()), table.reals(im.getAsInt()));
    }
    OptionalInt named = table.column(TAPS);
    if (named.isPresent()
        && !(table.columns().size() > 1 && counts(table.numbers(named.getAsInt())))) {
      return of(table.numbers(named.getAsInt()));
    }
    if (!table.isVector()) {
      throw table.blame(
          "there are "
              + table.columns().size()
              + " columns of numbers: set column to the one with the taps (in an .ftr file, 1"
              + " transmits and 2 receives), or columns to the two parts of complex taps"
              + (table.sheet().separator() == Separator.COMMA
                  ? ", or decimal to comma if the commas are decimal marks"
                  : ""));
    }
    if (table.rows().get(0).cells().stream().anyMatch(Cell::isMisspeltNumber)) {
      table.refuseDamagedColumns();
    }
    refuseCount(table);
    return of(table.vector());
  }

  /** A whole number above fractions, or above a symmetric filter, may say how many taps follow. */
  private static void refuseCount(Table table) {
    List<Cell> cells = table.vector();
    int count = cells.size() - 1;
    if (count < 4
        || table.rows().size() == 1
        || !cells.get(0).text().equals(Integer.toString(count))
        || cells.get(count).re() == count
        || table.sheet().hints().has("skip")) {
      return;
    }
    List<Cell> rest = cells.subList(1, cells.size());
    if (rest.stream().anyMatch(cell -> cell.re() != Math.rint(cell.re()))
        || IntStream.range(0, count)
            .allMatch(i -> rest.get(i).re() == rest.get(count - 1 - i).re())) {
      throw table.blame(
          count
              + " may be a tap, or count those below it: set skip to "
              + table.rows().get(0).line()
              + " to leave it out, or to 0 to keep it");
    }
  }

  /** Tells whether a column only numbers the rows, as "tap" does in "tap,weight". */
  private static boolean counts(List<Cell> cells) {
    for (int i = 1; i < cells.size(); i++) {
      if (cells.get(i).re() != cells.get(i - 1).re() + 1) {
        return false;
      }
    }
    return cells.size() > 1;
  }

  private static TapFile of(List<Cell> cells) {
    return new TapFile(
        cells.stream().mapToDouble(Cell::re).toArray(),
        cells.stream().mapToDouble(Cell::im).toArray());
  }

  private static TapFile checked(Path file, TapFile taps) {
    if (!taps.isComplex() && Arrays.stream(taps.re).allMatch(tap -> tap == 0)) {
      throw SetupException.in(file, "every tap is zero: is it the right file?");
    }
    return taps;
  }
}
