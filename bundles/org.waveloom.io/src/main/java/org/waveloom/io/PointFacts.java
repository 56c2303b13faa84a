package org.waveloom.io;

import java.util.Arrays;
import java.util.Map;
import org.waveloom.api.Constellation;

/** The figures of a constellation, of its labels, and of a stream of symbols. */
final class PointFacts {
  /** The time for the threshold grows with the square of the order. */
  private static final int MOST_FOR_THRESHOLD = 256;

  private PointFacts() {}

  static void constellation(Document document, Map<String, Object> facts) {
    PointSearch search = new PointSearch(document);
    ConstellationFile file = search.constellation();
    Points points = new Points(file.re(), file.im());
    Constellation scaled = file.constellation();
    facts.put("points", scaled.order());
    facts.put("bits", scaled.bitsPerSymbol());
    facts.put("labels", search.labelSource(file));
    facts.put("mean_power", file.meanPower());
    facts.put("papr_db", 10 * Math.log10(points.power(points.peak()) / file.meanPower()));
    facts.put("dmin_unit_power", leastDistance(points) / Math.sqrt(file.meanPower()));
    facts.put("first_point", Inspection.complex(file.re()[0], file.im()[0]));
    facts.put("first_label", file.labels()[0]);
    if (!scaled.isUniform()) {
      facts.put("entropy_bits", scaled.entropy());
    } else if (scaled.order() <= MOST_FOR_THRESHOLD) {
      new BitwiseInformation(scaled)
          .snrAt(0.8 * scaled.bitsPerSymbol())
          .ifPresent(snr -> facts.put("snr_db_at_gmi_0.8m", Math.rint(1000 * snr) / 1000));
    }
  }

  /** Sweeps along the longer side, and looks only as far ahead as the best distance so far. */
  private static double leastDistance(Points points) {
    Points sorted =
        (spread(points.re()) >= spread(points.im()) ? points : new Points(points.im(), points.re()))
            .distinct();
    double[] along = sorted.re();
    double[] across = sorted.im();
    double least = sorted.count() < points.count() ? 0 : Double.MAX_VALUE;
    for (int i = 0; i < along.length; i++) {
      for (int j = i + 1; j < along.length && along[i] - along[j] < least; j++) {
        if (Math.abs(across[i] - across[j]) < least) {
          least = Math.min(least, Math.hypot(along[i] - along[j], across[i] - across[j]));
        }
      }
    }
    return least;
  }

  private static double spread(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }

  static void labels(Document document, Map<String, Object> facts) {
    Hints hints = document.hints();
    hints.allow("these are labels", "variable", "skip");
    int[] labels =
        document.named().isPresent()
            ? PointSearch.labels(
                document,
                hints.get("variable", String.class),
                document.named().get().labelled().orElse(2))
            : new PointTable(Table.in(document.sheet())).labelsAlone();
    facts.put("points", labels.length);
    facts.put("bits", Integer.SIZE - Integer.numberOfLeadingZeros(labels.length - 1));
    facts.put("first_label", labels[0]);
  }

  static void symbols(Document document, Map<String, Object> facts) {
    document.hints().allow("these are symbols", "variable", "columns", "decimal", "skip");
    Points symbols = new PointSearch(document).points();
    double power = symbols.energy() / symbols.count();
    facts.put("rows", symbols.count());
    facts.put("distinct_points", symbols.distinct().count());
    facts.put("mean_power", power);
    facts.put("papr_db", 10 * Math.log10(symbols.power(symbols.peak()) / power));
    facts.put("first", Inspection.complex(symbols.re()[0], symbols.im()[0]));
  }
}
