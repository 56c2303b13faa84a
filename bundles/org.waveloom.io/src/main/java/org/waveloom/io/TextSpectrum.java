package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/** Finds a phase-noise spectrum, its units and its carrier in a table or an analyser's export. */
final class TextSpectrum {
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
  private static final Pattern CARRIER =
      Pattern.compile(
          "[\"\\s]*+(?:carrier(?:[ _]freq(?:uency)?)?|(?:dut|signal)[ _]freq(?:uency)?)"
              + "[ _(\\[]*+([kmg]?hz)?[)\\]]?[\"\\s:=,;]++(?!\\d{1,3},\\d{3}(?!\\d))"
              + ("(" + Cell.UNSIGNED + ")")
              + "[\"\\s,;]*+([kmg]?hz)?[\"\\s,;]*+",
          CASE_INSENSITIVE);

  private TextSpectrum() {}

  static PhaseNoiseTable read(Sheet sheet, OptionalInt column) {
    Table table = Table.in(noiseSection(sheet));
    if (table.columns().size() < 2) {
      table.refuseDamagedColumns();
      throw table.blame("a spectrum needs two columns: the offset in Hz and the level in dBc/Hz");
    }
    int offsets = table.column(OFFSET).orElse(table.columns().get(0));
    int levels = levelColumn(table, offsets, column);
    String unit = offsetUnit(table, offsets);
    List<Reading> readings = new ArrayList<>();
    for (Row row : table.rows()) {
      Function<String, SetupException> blame = message -> sheet.blame(row, message);
      readings.add(
          new Reading(
              Reading.hertz(sheet.number(row, offsets), unit, blame),
              Reading.level(sheet.number(row, levels), blame),
              blame));
    }
    return Reading.table(sheet.file(), readings, carrier(sheet), OptionalDouble.empty());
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

  private static int levelColumn(Table table, int offsets, OptionalInt column) {
    int beside =
        table.columns().stream()
            .filter(other -> other > offsets)
            .findFirst()
            .orElse(table.columns().get(table.columns().size() - 2));
    int levels = column.isPresent() ? column.getAsInt() - 1 : table.column(LEVEL).orElse(beside);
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

  private static OptionalDouble carrier(Sheet sheet) {
    for (Row row : sheet.rows()) {
      Matcher line = CARRIER.matcher(row.text());
      if (line.matches()) {
        String unit =
            line.group(3) != null ? line.group(3) : line.group(1) != null ? line.group(1) : "";
        Cell number = Cell.of(line.group(2));
        // A small number with no unit is in some unit other than hertz.
        if (!unit.isEmpty() || number.re() >= 1e5) {
          return OptionalDouble.of(
              Reading.hertz(number, unit, message -> sheet.blame(row, message)));
        }
      }
    }
    return OptionalDouble.empty();
  }
}
