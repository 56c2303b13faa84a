package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;

/**
 * The layout of an oscilloscope's text export, as its beginning shows it. Settings stand above the
 * samples or, in Tektronix's older form, beside them.
 *
 * @param rows the lines of the beginning
 * @param first the position among them of the first sample
 * @param columns those that hold numbers
 */
record ScopeTable(
    Path file,
    Charset charset,
    Separator separator,
    List<Row> rows,
    int first,
    List<Integer> columns) {
  static final int HEAD_BYTES = 1 << 16;

  private static final String TIME = "(?i)(t|time|x.axis|s|seconds?|zeit)([\\W_].*)?";

  /** A spreadsheet's error, such as #DIV/0!, is a lost value and no remark. */
  private static final Pattern REMARK = Pattern.compile("\\s*+(%|#(?!N/A|[A-Z/0]++[!?]))\\s*+");

  private static final String UNIT = "(?i)\\W*(m?v|volts?|a\\.?u)?\\W*";
  private static final String INDEX = "(?i)n|index|sample|sequence|#";

  static boolean recognises(Path file, byte[] head) {
    try {
      return !TextFile.decode(file, head).isEmpty();
    } catch (SetupException binary) {
      if (RawFile.extension(file).matches("csv|tsv|txt")) {
        throw binary;
      }
      return false;
    }
  }

  static ScopeTable of(Path file, byte[] head) {
    List<String> lines = new ArrayList<>(TextFile.decode(file, head).lines().toList());
    if (head.length == HEAD_BYTES) {
      lines.remove(lines.size() - 1);
    }
    List<String> filled = lines.stream().filter(line -> !isRemark(line)).toList();
    Separator separator = Separator.detect(filled.subList(filled.size() / 2, filled.size()));
    List<Row> rows =
        IntStream.range(0, lines.size())
            .mapToObj(i -> row(i + 1, lines.get(i), separator))
            .filter(row -> !row.cells().isEmpty())
            .toList();
    BitSet usual =
        rows.subList(rows.size() / 2, rows.size()).stream()
            .map(Row::numberColumns)
            .filter(numbers -> !numbers.isEmpty())
            .collect(groupingBy(numbers -> numbers, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .orElseThrow(
                () -> SetupException.in(file, "there is no table of samples, one a line, in it"))
            .getKey();
    int first = 0;
    while (!isSample(rows.get(first), usual)) {
      first++;
    }
    if (first > 0 && lacksValue(rows.get(first - 1), usual)) {
      first--;
    }
    return new ScopeTable(
        file,
        charset(head, rows.get(first)),
        separator,
        rows,
        first,
        usual.stream().boxed().toList());
  }

  static boolean isRemark(String line) {
    return line.isBlank() || REMARK.matcher(line).lookingAt();
  }

  static Row row(int number, String line, Separator separator) {
    Matcher mark = REMARK.matcher(line);
    boolean remark = mark.lookingAt();
    String text = remark ? line.substring(mark.end()) : line;
    boolean ascii = text.chars().allMatch(letter -> letter < 128);
    return new Row(number, text, separator.split(ascii ? text : Sheet.plain(text)), remark);
  }

  /** A damaged first sample must not pass for a title, nor Keysight's "x-axis,1,2" for a sample. */
  private static boolean isSample(Row row, BitSet usual) {
    return !row.comment() && usual.stream().allMatch(column -> row.cell(column).resemblesNumber());
  }

  private static boolean lacksValue(Row row, BitSet usual) {
    List<Cell> cells = usual.stream().mapToObj(row::cell).filter(cell -> !cell.isEmpty()).toList();
    return !row.comment() && !cells.isEmpty() && cells.stream().allMatch(Cell::isNumber);
  }

  /** Numbers read alike in all narrow encodings. */
  private static Charset charset(byte[] head, Row sample) {
    if (new String(head, UTF_8).indexOf(0) < 0) {
      return UTF_8;
    }
    return Stream.of(UTF_16LE, UTF_16BE)
        .filter(wide -> new String(head, wide).contains(sample.text()))
        .findFirst()
        .orElse(UTF_8);
  }

  /** Returns the column of times or of sample numbers. */
  Optional<Integer> axis() {
    int column = columns.get(0);
    double[] values =
        samples()
            .map(row -> row.cell(column))
            .filter(Cell::isNumber)
            .mapToDouble(Cell::re)
            .toArray();
    boolean titled = titles(column).anyMatch(title -> title.matches(TIME) || title.matches(INDEX));
    return columns.size() > 1 && (titled || SampleRates.isAxis(values))
        ? Optional.of(column)
        : Optional.empty();
  }

  Stream<Row> samples() {
    return rows.stream().skip(first).filter(row -> !row.comment());
  }

  /** Returns the seconds in the unit that a column's titles name, as in "Time (us)". */
  double seconds(int column) {
    Map<String, Double> units = Map.of("m", 1e-3, "[uµμ]", 1e-6, "n", 1e-9, "p", 1e-12);
    return units.entrySet().stream()
        .filter(
            unit ->
                titles(column).anyMatch(t -> t.matches("(.*[\\W_])?" + unit.getKey() + "s\\W?")))
        .mapToDouble(Map.Entry::getValue)
        .findFirst()
        .orElse(1);
  }

  /** Returns the upper of the two title rows' names for a column, since the lower may be a unit. */
  Optional<String> name(int column) {
    List<String> titles = titles(column).toList();
    boolean unitBelow = titles.size() == 2 && titles.get(1).matches(UNIT);
    return titles.isEmpty() || columns.get(0) > 1
        ? Optional.empty()
        : Optional.of(titles.get(unitBelow ? 0 : titles.size() - 1));
  }

  private Stream<String> titles(int column) {
    return rows.subList(Math.max(0, first - 2), first).stream()
        .map(row -> row.cell(column).text())
        .filter(title -> !title.isEmpty());
  }

  /** Returns the rate in a setting, whose value is beside it or, as Rigol has it, below; or NaN. */
  double statedRate() {
    for (int i = 0; i < Math.min(rows.size(), first + 20); i++) {
      Row row = asSetting(rows.get(i));
      Row below = rows.get(Math.min(i + 1, rows.size() - 1));
      for (int column = 0; column < row.cells().size(); column++) {
        Cell beside = row.cell(column + 1);
        Cell value = beside.isEmpty() && i + 1 < first ? below.cell(column) : beside;
        double rate = SampleRates.stated(row.cell(column).text(), value.re());
        if (rate > 0 && value.unit().isEmpty()) {
          return rate;
        }
      }
    }
    return Double.NaN;
  }

  /** Above a single column, which shows no separator, a setting may have any. */
  private static Row asSetting(Row row) {
    List<Cell> cells = Stream.of(row.text().split("[,;:=\\t]+", -1)).map(Cell::of).toList();
    return row.cells().size() > 1 ? row : new Row(row.line(), row.text(), cells, row.comment());
  }
}
