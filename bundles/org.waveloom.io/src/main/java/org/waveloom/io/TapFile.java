package org.waveloom.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
    Sheet sheet = Sheet.of(file, TextFile.read(file));
    return checked(file, gnuRadio(sheet).orElseGet(() -> unambiguous(Table.in(sheet))));
  }

  /**
   * Reads one column of numbers, counted from 1. An AD9361 {@code .ftr} file has the transmit taps
   * in column 1 and the receive taps in column 2.
   */
  public static TapFile read(Path file, int column) {
    Table table = Table.in(Sheet.of(file, TextFile.read(file)));
    int columns = table.columns().size();
    if (column < 1 || column > columns) {
      throw table.blame("there is no column " + column + ": set column to at most " + columns);
    }
    return checked(file, of(table.numbers(table.columns().get(column - 1))));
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
              + " transmits and 2 receives), or name complex taps with the header re,im");
    }
    return of(table.vector());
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
