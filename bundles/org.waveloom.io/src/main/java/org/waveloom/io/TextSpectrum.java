package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/**
 * A phase-noise spectrum in a table or an analyser's export.
 *
 * @param table the numbers that it was taken from
 */
record TextSpectrum(Table table, PhaseNoiseTable spectrum) {
  private static final String OFFSET =
      "(f|freq|frequency|offset|(freq|frequency)?offset(freq|frequency)?)([kmg]?hz)?";
  private static final String LEVEL = "l|lf|pn|ssb|level|(ssb)?phasenoise|.*dbchz";
  private static final Pattern SECTION = Pattern.compile("\\[([\\p{L}][\\w ]*)\\][,;\\s]*");
  private static final Pattern NOISE_SECTION =
      Pattern.compile("\\[phase.?noise\\].*", CASE_INSENSITIVE);

  /** A unit on its own, which is neither that of a number nor the "per hertz" of a level. */
  private static final Pattern FREQUENCY_UNIT =
      Pattern.compile("(?<![a-z/\\d])(?<![\\d/] )([kmg]?hz)\\b", CASE_INSENSITIVE);

  private static final Pattern OTHER_LEVEL_UNIT =
      Pattern.compile("dbm|dbv|dbfs|dbrad|\\brad|\\bdeg");
  private static final Pattern LEVEL_UNIT_SETTING =
      Pattern.compile("\\W*+y.?(axis.?)?units?\\W++(\\w++).*", CASE_INSENSITIVE);

  static TextSpectrum in(Document document) {
    Hints hints = document.hints();
    hints.allow(
        "this is a spectrum", "column", "trace", "offset-unit", "variable", "decimal", "skip");
    Sheet sheet =
        document
            .named()
            .filter(unused -> !hints.has("variable"))
            .flatMap(Workspace::spectrum)
            .map(pair -> Sheet.of(document.file(), pair, hints))
            .orElseGet(
                () ->
                    document.sheet(
                        "offsets and levels", each -> each.width() > 1 && !each.isComplex()));
    Sheet section = noiseSection(sheet);
    if (hints.has("trace")) {
      return read(sheet, new Traces(section).chosen());
    }
    try {
      return read(sheet, section);
    } catch (SetupException notOneTable) {
      Traces traces = new Traces(section);
      if (!traces.areSeveralTables()) {
        throw notOneTable;
      }
      return read(sheet, traces.chosen());
    }
  }

  private static TextSpectrum read(Sheet sheet, Sheet part) {
    Table table = Table.in(part);
    if (table.columns().size() < 2) {
      table.refuseDamagedColumns();
      throw table.blame("a spectrum needs two columns: the offset in Hz and the level in dBc/Hz");
    }
    refuseOtherLevelUnit(table);
    int offsets = table.column(OFFSET).orElse(table.columns().get(0));
    int levels = levelColumn(table, offsets, sheet.hints().get("column", Integer.class));

    String stated = offsetUnit(table, offsets);
    if (!stated.isEmpty()
        || table.rows().stream().noneMatch(row -> row.cell(offsets).unit().isEmpty())) {
      sheet.hints().refuse(sheet.file() + " states the unit", "offset-unit");
    }
    String unit = sheet.hints().get("offset-unit", String.class).orElse(stated);
    List<Reading> readings = new ArrayList<>();
    for (Row row : table.rows()) {
      Function<String, SetupException> blame = message -> sheet.blame(row, message);
      readings.add(
          new Reading(
              Reading.hertz(sheet.number(row, offsets), unit, blame),
              Reading.level(sheet.number(row, levels), blame),
              blame));
    }
    return new TextSpectrum(
        table, Reading.table(sheet.file(), readings, Carrier.in(sheet), OptionalDouble.empty()));
  }

  /** An analyser exports a power spectrum in the same layout, and the nearest setting holds. */
  private static void refuseOtherLevelUnit(Table table) {
    for (int i = table.preamble().size() - 1; i >= 0; i--) {
      Row row = table.preamble().get(i);
      Matcher setting = LEVEL_UNIT_SETTING.matcher(row.text());
      if (setting.matches()) {
        if (OTHER_LEVEL_UNIT.matcher(setting.group(2).toLowerCase(Locale.ROOT)).find()) {
          throw table
              .sheet()
              .blame(row, "the levels are in " + setting.group(2) + ": export the trace in dBc/Hz");
        }
        return;
      }
    }
  }

  /** An export in [SECTIONS] has other tables too, such as the Allan variance. */
  private static Sheet noiseSection(Sheet sheet) {
    List<Row> section =
        sheet.rows().stream()
            .dropWhile(row -> !NOISE_SECTION.matcher(row.text()).matches())
            .skip(1)
            .takeWhile(row -> !SECTION.matcher(row.text()).matches())
            .toList();
    return section.isEmpty() ? sheet : sheet.with(section);
  }

  private static int levelColumn(Table table, int offsets, Optional<Integer> column) {
    int beside =
        table.columns().stream()
            .filter(other -> other > offsets)
            .findFirst()
            .orElse(table.columns().get(table.columns().size() - 2));
    int levels =
        column.isPresent()
            ? column.get() - 1
            : table.column(LEVEL).stream()
                .filter(named -> named != offsets)
                .findAny()
                .orElse(beside);
    if (levels == offsets || levels < 0) {
      throw table.blame("column " + (levels + 1) + " does not hold levels: set column to another");
    }
    if (table.headings(levels).stream().anyMatch(OTHER_LEVEL_UNIT.asPredicate())) {
      throw table.blame(
          "the header gives column "
              + (levels + 1)
              + " a unit other than dBc/Hz: convert the levels, or set column to another");
    }
    return levels;
  }

  /** Looks above the offsets' column, and then for a line such as "X unit: kHz". */
  private static String offsetUnit(Table table, int offsets) {
    List<String> places = new ArrayList<>(table.headings(offsets));
    for (int i = table.preamble().size() - 1; i >= 0; i--) {
      String line = table.preamble().get(i).text();
      if (line.matches("(?i)(?=.*(offset|freq|x.?unit|x.?axis))\\D*")
          && !line.matches("(?i)\\W*carrier.*")) {
        places.add(line);
      }
    }
    return places.stream()
        .map(TextSpectrum::frequencyUnit)
        .flatMap(Optional::stream)
        .findFirst()
        .orElse("");
  }

  private static Optional<String> frequencyUnit(String text) {
    // A heading such as offsetkHz runs its unit into its name.
    Matcher unit =
        FREQUENCY_UNIT.matcher(text.replaceFirst("(?i)(offset|freq|frequency)(?=[kmg]hz)", "$1 "));
    return unit.find() ? Optional.of(unit.group(1)) : Optional.empty();
  }
}
