package org.waveloom.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/** A recording in text, one sample a line. */
final class ScopeCapture extends Capture {
  private static final int LONGEST_LINE = 1 << 16;

  /** By how much the mean step of the times may differ from the stated or the first steps. */
  private static final double UNEVEN = 0.01;

  private final ScopeTable table;
  private final Optional<Integer> axis;
  private final List<Integer> chosen;
  private final boolean complexCells;
  private double firstTime;
  private double lastTime;

  ScopeCapture(ScopeTable table, ChannelChoice choice) {
    super("csv");
    this.table = table;
    axis = table.axis();
    List<Integer> columns = table.columns().stream().skip(axis.isPresent() ? 1 : 0).toList();
    List<String> names =
        IntStream.range(0, columns.size())
            .mapToObj(i -> table.name(columns.get(i)).orElse(Integer.toString(i + 1)))
            .toList();
    List<Integer> positions = choice.among(names, i -> holdsComplex(table, columns.get(i)));
    chosen = positions.stream().map(columns::get).toList();
    complexCells = holdsComplex(table, chosen.get(0));
    choice.record(this, names, positions);
  }

  private static boolean holdsComplex(ScopeTable table, int column) {
    return table.samples().anyMatch(row -> row.cell(column).complex());
  }

  @Override
  boolean isComplex() {
    return complexCells || chosen.size() == 2;
  }

  @Override
  Source open() throws IOException {
    return new Lines();
  }

  @Override
  void conclude(long samples) {
    double stated = table.statedRate();
    sampleRate(stated);
    if (axis.isEmpty()) {
      return;
    }
    int column = axis.get();
    double unit = table.seconds(column);
    double[] head =
        table.samples().mapToDouble(row -> row.cell(column).re()).limit(samples).toArray();
    double early = SampleRates.ofSpan(head.length - 1L, (head[head.length - 1] - head[0]) * unit);
    double overall = SampleRates.ofSpan(samples - 1, (lastTime - firstTime) * unit);
    double expected = Double.isNaN(stated) ? early : stated;
    if (Math.abs(overall / expected - 1) > UNEVEN) {
      warnings().add("the times are not evenly spaced: are lines missing, or segments joined?");
      sampleRate(expected);
    } else if (!(Math.abs(overall / stated - 1) < 1e-6)) {
      // The span of the times has more digits than a stated interval.
      sampleRate(overall);
    }
  }

  private final class Lines implements Source {
    private final BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(table.file()), table.charset()));
    private final StringBuilder line = new StringBuilder();
    private final int firstLine = table.rows().get(table.first()).line();
    private long number;
    private long samples;
    private boolean ended;

    Lines() throws IOException {}

    @Override
    public int read(float[] re, float[] im) throws IOException {
      int count = 0;
      while (count < re.length && !ended) {
        String text = nextLine();
        if (number < firstLine || ScopeTable.isRemark(text)) {
          continue;
        }
        Row row = ScopeTable.row(0, text, table.separator());
        if (!row.cells().isEmpty() && isWhole(row)) {
          Cell value = row.cell(chosen.get(0));
          re[count] = (float) value.re();
          im[count++] = (float) (chosen.size() == 2 ? row.cell(chosen.get(1)).re() : value.im());
          lastTime = row.cell(axis.orElse(0)).re();
          firstTime = samples++ == 0 ? lastTime : firstTime;
        }
      }
      return count;
    }

    private boolean isWhole(Row row) {
      for (int column : table.columns()) {
        Cell cell = row.cell(column);
        if (!cell.isNumber() && ended) {
          truncated("it ends within line " + number);
          return false;
        }
        if (!cell.isNumber() && (chosen.contains(column) || axis.orElse(-1) == column)) {
          throw SetupException.in(
              table.file(),
              number,
              "column %d is %s, where a number belongs: mend the line, or export the capture again"
                  .formatted(column + 1, cell.isEmpty() ? "empty" : cell.quoted()));
        }
      }
      return true;
    }

    /** Unlike readLine, this keeps to a length, and notes a last line that has no ending. */
    private String nextLine() throws IOException {
      line.setLength(0);
      number++;
      for (int next = reader.read(); next >= 0; next = reader.read()) {
        if (next == '\uFEFF' || next == '\u001A') {
          continue;
        }
        if (next == '\r') {
          skipLineFeed();
        }
        if (next == '\n' || next == '\r') {
          return line.toString();
        }
        if (line.append((char) next).length() > LONGEST_LINE) {
          throw SetupException.in(table.file(), number, "the line is too long for one sample");
        }
      }
      ended = true;
      return line.toString();
    }

    /** A file that was converted twice ends its lines with CR CR LF. */
    private void skipLineFeed() throws IOException {
      reader.mark(2);
      int next = reader.read();
      if (next != '\n' && !(next == '\r' && reader.read() == '\n')) {
        reader.reset();
      }
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
