package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.launcher.TextbookTest.linear;
import static org.waveloom.launcher.TextbookTest.tail;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The intervals cover a known truth about 95 % of the time. Streams are addressed by a point's
 * values, so an axis that changes nothing else, the carrier, gives as many independent runs as
 * seeds would.
 */
class CoverageTest {
  private static final int RUNS = 600;
  private static final double SPREAD = 4 * Math.sqrt(0.95 * 0.05 / RUNS);
  private static final String LINK =
      """
      link:
        carrier: $run
        symbol-rate: 1
        frame: 64
        modulation: {type: psk, order: 2}
        channel: [{type: awgn, snr: 2}]
      sweep: {run: 1..600}
      metrics: [ber, mse]
      """;

  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  private static void assertCoverage(double truth, List<Outcome.Row> rows) {
    assertEquals(RUNS, rows.size());
    double coverage = rows.stream().filter(row -> row.covers(truth)).count() / (double) RUNS;
    assertEquals(0.95, coverage, SPREAD);
  }

  @Test
  void independentErrorsMeansAndDifferencesAreCovered() {
    Outcome run =
        waveloom.runText(
            LINK,
            "--set=stop={frames: 100}",
            "--set=variants={quiet: {}, loud: {channel: [{type: awgn, snr: 1}]}}");
    assertCoverage(tail(2 * linear(2)), run.rows("results.csv", "quiet", "ber"));
    assertCoverage(linear(-2), run.rows("results.csv", "quiet", "mse"));
    assertCoverage(
        tail(2 * linear(1)) - tail(2 * linear(2)), run.rows("differences.csv", "loud", "ber"));
  }

  /**
   * A phase that wanders past a quarter turn stays there: one frame in eight has all the errors.
   */
  @Test
  void errorsInBurstsAreCoveredUnderEitherStopRule() {
    double step = 2 * Math.PI * 0.002;
    double truth =
        IntStream.range(1, 64)
                .mapToDouble(k -> 2 * tail(Math.pow(Math.PI / 2, 2) / (k * step)))
                .sum()
            / 64;
    for (String stop : List.of("{frames: 400}", "{errors: 50}")) {
      List<Outcome.Row> rows =
          waveloom
              .runText(
                  LINK,
                  "--set=link.channel={type: phase-noise, model: {type: wiener, linewidth: 0.002}}",
                  "--set=stop=" + stop)
              .rows("results.csv", "default", "ber");
      assertCoverage(truth, rows);
      long naive =
          rows.stream()
              .filter(
                  r -> Math.abs(r.value() - truth) < 1.96 * Math.sqrt(truth / r.number("samples")))
              .count();
      assertTrue(naive < RUNS / 2, "a binomial interval would not have done: " + naive);
    }
  }
}
