package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;

/** Tells from its content which kinds a file of numbers may be, the likeliest first. */
final class Resemblance {
  private static final List<String> CONSTELLATION = List.of("constellation");
  private static final List<String> LABELS = List.of("labels");
  private static final List<String> SYMBOLS = List.of("symbols");
  private static final List<String> SPECTRUM = List.of("phase_noise");
  private static final List<String> TAPS = List.of("taps");
  private static final Pattern NOISE_WORDS =
      Pattern.compile("dbc\\W?hz|\\[phase.?noise\\]", CASE_INSENSITIVE);

  /**
   * More points than this, in a number that is no power of two, are not a damaged constellation.
   */
  private static final int MANY = 300;

  private Resemblance() {}

  static List<String> of(Document document) {
    Hints hints = document.hints();
    if (Stream.of("labels", "labels-variable", "distinct").anyMatch(hints::has)) {
      return CONSTELLATION;
    }
    if (hints.has("trace")
        || hints.has("offset-unit")
        || JsonSpectrum.recognises(document.text())) {
      return SPECTRUM;
    }
    return document.named().isPresent()
        ? of(document, document.named().get())
        : of(document.sheet());
  }

  private static List<String> of(Document document, Workspace workspace) {
    Optional<String> name = document.hints().get("variable", String.class);
    List<Variable> variables =
        workspace.variables().stream()
            .filter(each -> each.width() > 0 && each.length() > 1)
            .filter(each -> name.map(each.name()::equals).orElse(true))
            .toList();
    if (variables.size() == 1 && variables.get(0).re().length <= 2 * Points.MAX_ORDER) {
      return of(Sheet.of(document.file(), variables, document.hints()));
    }
    if (variables.stream().anyMatch(Workspace::holdsPoints)) {
      return variables.size() == 1 ? SYMBOLS : CONSTELLATION;
    }
    if (workspace.spectrum().isPresent()) {
      return SPECTRUM;
    }
    return workspace.labelled().isPresent() ? LABELS : TAPS;
  }

  private static List<String> of(Sheet sheet) {
    long levels = sheet.rows().stream().filter(Resemblance::isOffsetAndLevel).count();
    long numeric =
        sheet.rows().stream()
            .filter(row -> row.startsWithNumber() && row.cells().size() > 1)
            .count();
    if (levels > 0.8 * numeric
        || (numeric > 0
            && sheet.rows().stream()
                .filter(row -> !row.startsWithNumber())
                .anyMatch(row -> NOISE_WORDS.matcher(row.text()).find()))) {
      return SPECTRUM;
    }
    Table table = Table.in(sheet);
    if (TapFile.isAnnounced(table) || sheet.hints().has("column")) {
      return TAPS;
    }
    if (areLabels(table)) {
      return LABELS;
    }
    boolean complex =
        table.rows().stream().flatMap(row -> row.cells().stream()).anyMatch(Cell::complex);
    return table.isVector() && !complex ? TAPS : ofPoints(table);
  }

  /** A level is far below the coordinates of a point, and a row's number may stand before both. */
  private static boolean isOffsetAndLevel(Row row) {
    return row.startsWithNumber()
        && row.cell(0).re() * row.cell(1).re() != 0
        && IntStream.range(0, Math.min(3, row.cells().size() - 1))
            .anyMatch(
                i ->
                    isOffsetAndLevel(row.cell(i), row.cell(i + 1))
                        || (i == 0 && isOffsetAndLevel(row.cell(1), row.cell(0))));
  }

  private static boolean isOffsetAndLevel(Cell offset, Cell level) {
    return offset.re() > 0 && level.re() < -15 && !level.complex();
  }

  private static boolean areLabels(Table table) {
    try {
      int count = new PointTable(table).labelsAlone().length;
      return count > 2
          && Integer.bitCount(count) == 1
          && (table.isVector()
              || table.columns().stream().allMatch(column -> Labels.areBits(table.reals(column))));
    } catch (SetupException notLabels) {
      return false;
    }
  }

  private static List<String> ofPoints(Table table) {
    Points points;
    try {
      points = new PointTable(table).points();
    } catch (SetupException unclear) {
      return CONSTELLATION;
    }
    int count = points.count();
    boolean bare =
        table.isVector() || (table.columns().size() == 2 && table.column("re|real").isPresent());
    if (Integer.bitCount(count) == 1 && count <= Points.MAX_ORDER) {
      if (points.areStream() && (table.isVector() || table.columns().size() == 2)) {
        return SYMBOLS;
      }
      return bare ? List.of("constellation", "taps") : CONSTELLATION;
    }
    if (points.areStream() || count > MANY) {
      return bare ? List.of("symbols", "taps") : SYMBOLS;
    }
    return bare ? List.of("taps", "symbols") : CONSTELLATION;
  }
}
