package org.waveloom.io;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the carrier among the settings of an analyser's export. */
final class Carrier {
  private static final String UNIT = "([kmg]?hz)?";
  private static final String NAME =
      "carrier(?:[ _]?freq(?:uency)?)?|(?:dut|signal|input|measured)[ _]?freq(?:uency)?";

  /** The analyser's tuning is the carrier only where nothing names it outright. */
  private static final List<Pattern> SETTINGS =
      List.of(setting(NAME), setting("(?:nominal|cent(?:er|re))[ _]?freq(?:uency)?"));

  private static final Pattern COLUMN =
      Pattern.compile("(?:" + NAME + ")[ _(\\[]*+" + UNIT + "[)\\]]?", CASE_INSENSITIVE);

  private Carrier() {}

  /** A name, a number and a unit on either side of it. Other settings may share the line. */
  private static Pattern setting(String name) {
    return Pattern.compile(
        "(?:^|[,;\\t])[\"\\s]*+(?:"
            + name
            + ")"
            + ("\\.?(?:[ _(\\[]*+" + UNIT + "[)\\]])?(?:[ _]*+([kmg]?hz))?[\"\\s:=,;]++")
            + ("\\+?(\\d{1,3}(?:,\\d{3}){2,4}(?:\\.\\d++)?|(?!\\d{1,3},\\d{3}(?!\\d))"
                + Cell.UNSIGNED
                + ")")
            + "(?:[\"\\s,;]*+([kmg]?hz))?(?:[\"\\s,;]*+$|\"?[,;\\t][\"\\s,;]*+\\p{L}{4})",
        CASE_INSENSITIVE);
  }

  static OptionalDouble in(Sheet sheet) {
    List<Row> settings = sheet.rows().stream().filter(row -> !row.startsWithNumber()).toList();
    for (Pattern setting : SETTINGS) {
      for (Row row : settings) {
        Matcher line = setting.matcher(row.text());
        if (line.find()) {
          String unit =
              Stream.of(4, 1, 2).map(line::group).filter(Objects::nonNull).findFirst().orElse("");
          Cell written = Cell.of(line.group(3));
          OptionalDouble carrier =
              hertz(sheet, row, written.isNumber() ? written : Grouping.POINT.read(written), unit);
          if (carrier.isPresent()) {
            return carrier;
          }
        }
      }
    }
    return belowItsName(sheet);
  }

  /** Some programs write the names of the settings in one row, and their values in the next. */
  private static OptionalDouble belowItsName(Sheet sheet) {
    List<Row> rows = sheet.rows();
    for (int i = 0; i + 2 < rows.size() && !rows.get(i).startsWithNumber(); i++) {
      Matcher name = COLUMN.matcher(rows.get(i).cell(0).text());
      Row values = rows.get(i + 1);
      if (name.matches() && values.cell(0).isNumber() && !rows.get(i + 2).startsWithNumber()) {
        return hertz(sheet, values, values.cell(0), Objects.requireNonNullElse(name.group(1), ""));
      }
    }
    return OptionalDouble.empty();
  }

  /** A small number with no unit is in some unit other than hertz. */
  private static OptionalDouble hertz(Sheet sheet, Row row, Cell number, String unit) {
    return number.re() == 0 || ((unit + number.unit()).isEmpty() && number.re() < 1e5)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Reading.hertz(number, unit, message -> sheet.blame(row, message)));
  }
}
