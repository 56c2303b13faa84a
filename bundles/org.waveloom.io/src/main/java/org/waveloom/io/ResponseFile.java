package org.waveloom.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.waveloom.api.SetupException;

/**
 * A measured frequency response.
 *
 * @param frequencies in hertz, rising
 * @param gains in dB
 * @param phases in radians, unwrapped
 */
public record ResponseFile(double[] frequencies, double[] gains, double[] phases) {
  private static final Pattern PREFIX = Pattern.compile("([kmgt]?)hz");
  private static final String LINEAR = ".*(?<![a-z])lin(ear|mag)?(?![a-z]).*";
  private static final String RADIANS = ".*(?<![a-z])rad(ians?)?(?![a-z]).*";
  private static final double MOST_DECIBELS = 400;
  private static final int TWO_PORT_FIELDS = 9;

  /** How a pair of numbers spells a complex gain. */
  private enum Pair {
    DECIBELS,
    MAGNITUDE,
    PARTS
  }

  private record Point(int line, double frequency, double gain, double phase) {
    static Point of(int line, double frequency, Pair pair, double first, double second) {
      double magnitude = pair == Pair.PARTS ? StrictMath.hypot(first, second) : first;
      return new Point(
          line,
          frequency,
          pair == Pair.DECIBELS ? first : 20 * StrictMath.log10(magnitude),
          pair == Pair.PARTS ? StrictMath.atan2(second, first) : Math.toRadians(second));
    }
  }

  /**
   * Reads S21 of a Touchstone {@code .s2p} file, or a table of frequency, gain in dB and optionally
   * phase in degrees. Its header may name another unit of frequency, radians, or {@code re,im}.
   *
   * @throws SetupException if the file holds no such response
   */
  public static ResponseFile read(Path file) {
    String text = TextFile.read(file);
    List<Point> points =
        RawFile.extension(file).equals("s2p")
            ? touchstone(file, text)
            : table(Table.in(Sheet.of(file, text)));
    if (points.size() < 2) {
      throw SetupException.in(file, "a response needs two frequencies or more: add a line");
    }
    double[] phases = new double[points.size()];
    for (int i = 0; i < phases.length; i++) {
      Point point = points.get(i);
      if (!(Math.abs(point.gain()) <= MOST_DECIBELS && Math.abs(point.frequency()) < 1e18)) {
        throw SetupException.in(file, point.line(), "this is no frequency with a gain: mend it");
      }
      if (i > 0 && point.frequency() <= points.get(i - 1).frequency()) {
        throw SetupException.in(file, point.line(), "the frequencies must rise: sort them");
      }
      double before = i == 0 ? 0 : phases[i - 1];
      phases[i] = before + Math.IEEEremainder(point.phase() - before, 2 * Math.PI);
    }
    return new ResponseFile(
        points.stream().mapToDouble(Point::frequency).toArray(),
        points.stream().mapToDouble(Point::gain).toArray(),
        phases);
  }

  private static List<Point> table(Table table) {
    List<Integer> columns = ordered(table);
    if (columns.size() < 2 || columns.size() > 3) {
      table.refuseDamagedColumns();
      throw table.blame("a response has the columns frequency, gain in dB, and perhaps phase");
    }
    boolean phased = columns.size() == 3;
    boolean parts = phased && table.column(PointTable.QUADRATURE).isPresent();
    boolean linear = table.headings(columns.get(1)).toString().matches(LINEAR);
    boolean radians = phased && table.headings(columns.get(2)).toString().matches(RADIANS);
    Pair pair = parts ? Pair.PARTS : linear ? Pair.MAGNITUDE : Pair.DECIBELS;
    String unit = table.headings(columns.get(0)).toString();
    List<Point> points = new ArrayList<>();
    for (Row row : table.rows()) {
      Cell frequency = table.sheet().number(row, columns.get(0));
      double second = phased ? table.sheet().number(row, columns.get(2)).re() : 0;
      points.add(
          Point.of(
              row.line(),
              frequency.re() * hertz(frequency.unit() + " " + unit),
              pair,
              table.sheet().number(row, columns.get(1)).re(),
              radians ? Math.toDegrees(second) : second));
    }
    return points;
  }

  /**
   * Returns the columns as frequency, gain or real part, and phase or imaginary part, where a
   * header tells them apart.
   */
  private static List<Integer> ordered(Table table) {
    OptionalInt imaginary = table.column(PointTable.QUADRATURE);
    ToIntFunction<Integer> rank =
        column -> {
          String heading = table.headings(column).toString();
          boolean last =
              imaginary.equals(OptionalInt.of(column)) || heading.matches(".*(phase|deg|rad).*");
          return heading.matches(".*(freq|hz).*") ? 0 : last ? 2 : 1;
        };
    boolean named = table.columns().stream().anyMatch(column -> rank.applyAsInt(column) == 0);
    return named
        ? table.columns().stream().sorted(Comparator.comparingInt(rank)).toList()
        : table.columns();
  }

  /** Returns the size of the first unit of frequency in a text; 1 if there is none. */
  private static double hertz(String text) {
    return PREFIX
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .findFirst()
        .map(unit -> StrictMath.pow(1000, List.of("", "k", "m", "g", "t").indexOf(unit.group(1))))
        .orElse(1.0);
  }

  /** Without an option line, Touchstone means gigahertz, magnitude and angle. */
  private static List<Point> touchstone(Path file, String text) {
    List<Point> points = new ArrayList<>();
    String options = "ghz";
    int number = 0;
    for (String line : text.toLowerCase(Locale.ROOT).split("\n", -1)) {
      number++;
      String content = line.replaceFirst("!.*", "").strip();
      if (content.startsWith("#")) {
        options = content + " ghz";
      } else if (!content.isEmpty()) {
        List<Cell> cells = Separator.BLANKS.split(content);
        if (cells.size() != TWO_PORT_FIELDS || !cells.stream().allMatch(Cell::isNumber)) {
          throw SetupException.in(
              file, number, "a line of a two-port has 9 numbers: export it as Touchstone 1");
        }
        Pair pair =
            options.contains("db")
                ? Pair.DECIBELS
                : options.contains("ri") ? Pair.PARTS : Pair.MAGNITUDE;
        double frequency = cells.get(0).re() * hertz(options);
        points.add(Point.of(number, frequency, pair, cells.get(3).re(), cells.get(4).re()));
      }
    }
    return points;
  }
}
