package org.waveloom.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The figures of a phase-noise table. */
final class SpectrumFacts {
  private static final double SPOT_OFFSET = 1e4;

  private SpectrumFacts() {}

  static void add(Document document, Map<String, Object> facts) {
    if (JsonSpectrum.recognises(document.text())) {
      add(JsonSpectrum.read(document), facts);
      return;
    }
    TextSpectrum found = TextSpectrum.in(document);
    List<Row> rows = found.table().rows();
    add(found.spectrum(), facts);
    facts.put("file_rows", rows.size());
    facts.put("repeated_offsets", rows.size() - found.spectrum().offsets().length);
    facts.put("first_data_line", rows.get(0).line());
    facts.put("columns", rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow());
  }

  private static void add(PhaseNoiseTable table, Map<String, Object> facts) {
    double[] offsets = table.offsets();
    int last = offsets.length - 1;
    facts.put("rows", offsets.length);
    table.carrier().ifPresent(carrier -> facts.put("carrier_hz", carrier));
    facts.put("first", point(table, 0));
    facts.put("last", point(table, last));
    table.floor().ifPresent(floor -> facts.put("floor_dbc_hz", floor));
    if (offsets[0] <= SPOT_OFFSET && SPOT_OFFSET <= offsets[last]) {
      facts.put("level_at_10kHz", table.levelAt(SPOT_OFFSET));
    }
    double power = IntStream.range(0, last).mapToDouble(i -> integral(table, i)).sum();
    facts.put("rms_phase_deg", Math.toDegrees(Math.sqrt(2 * power)));
  }

  private static Map<String, Object> point(PhaseNoiseTable table, int row) {
    Map<String, Object> point = new LinkedHashMap<>();
    point.put("offset_hz", table.offsets()[row]);
    point.put("dbc_hz", table.levels()[row]);
    return point;
  }

  /** Between two rows L(f) is a power law, so f L(f) is an exponential in log f. */
  private static double integral(PhaseNoiseTable table, int row) {
    double width = Math.log(table.offsets()[row + 1] / table.offsets()[row]);
    double growth = width + (table.levels()[row + 1] - table.levels()[row]) * Math.log(10) / 10;
    double start = table.offsets()[row] * Math.pow(10, table.levels()[row] / 10);
    return start * width * (growth == 0 ? 1 : Math.expm1(growth) / growth);
  }
}
