package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.launcher.Outcome.Row;

/** Ring APSK in white noise. The exact rates come from integration over the decision regions. */
class RingApskTest {
  private static final String FORMATS =
      """
      link: {modulation: qam, channel: [awgn], demapper: max-log}
      variants:
        16-qam: {}
        16-2r:  {modulation: {type: ring-apsk, order: 16}}
        16-psk: {modulation: {type: psk, order: 16}}
        32-qam: {modulation: {type: qam, order: 32}}
        32-2r:  {modulation: {type: ring-apsk, order: 32, rings: 2}}
        32-3r:  {modulation: {type: ring-apsk, order: 32}}
        32-psk: {modulation: {type: psk, order: 32}}
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "16, 2, 14, 2.328e-2, 3.574e-2, 3.375e-2, 1.58e-2",
    "16, 2, 18, 2.791e-4, 5.172e-4, 5.157e-4, 2.3e-4",
    "32, 2, 18, 4.203e-2, 5.778e-2, 5.331e-2, 2.22e-2",
    "32, 2, 22, 1.034e-3, 1.322e-3, 1.313e-3, 5.3e-4",
    "32, 3, 18, 1.395e-2, 2.023e-2, 1.929e-2, 7.8e-3",
    "32, 3, 22, 8.094e-5, 1.109e-4, 1.107e-4, 0"
  })
  void formulaBoundAndSimulationAreTheReference(
      int order, int rings, int snr, double formula, double bound, double exact, double ber) {
    Outcome run =
        new Waveloom(folder)
            .runText(
                """
                link:
                  frame: 16384
                  modulation: {type: ring-apsk, order: %s, rings: %s}
                  channel: [awgn]
                  demapper: max-log
                sweep: {snr: %s}
                metrics: [ser, ber, ser-theory, {type: ser-theory, formula: ring, name: ring}]
                """
                    .formatted(order, rings, snr),
                "--set=stop={frames: " + Math.round(Math.min(1 / exact, 400)) + "}")
            .succeeds();
    assertEquals(formula, run.result("ring").value(), 1e-3 * formula);
    assertEquals(bound, run.result("ser-theory").value(), 1e-3 * bound);
    Row ser = run.result("ser");
    assertEquals(exact, ser.value(), 4 * Math.sqrt(exact / ser.number("samples")));
    if (ber > 0) {
      assertEquals(
          ber, run.result("ber").value(), 0.05 * ber + 4 * run.result("ber").standardError());
    }
  }

  private Outcome needs(String axis) {
    return new Waveloom(folder)
        .runText(
            FORMATS
                + """
                sweep: {%s: 17..28 step 0.5}
                metrics: [ser-theory]
                targets: [{metric: ser-theory, at: 1e-3}]
                stop: {frames: 2}
                """
                    .formatted(axis))
        .succeeds();
  }

  private static double needed(Outcome run, String variant) {
    return run.rows("summary.csv", variant, "ser-theory").get(0).value();
  }

  @Test
  void atEqualMeanPowerEachFormatNeedsTheReferenceSnr() {
    Outcome run = needs("snr");
    assertEquals(17.63, needed(run, "16-qam"), 0.02);
    assertEquals(17.55, needed(run, "16-2r"), 0.02);
    assertEquals(21.53, needed(run, "16-psk"), 0.02);
    assertEquals(20.69, needed(run, "32-qam"), 0.02);
    assertEquals(22.19, needed(run, "32-2r"), 0.02);
    assertEquals(20.68, needed(run, "32-3r"), 0.02);
    assertEquals(27.51, needed(run, "32-psk"), 0.02);
  }

  @Test
  void atEqualPeakPowerTheFullRingsGainOverQam() {
    Outcome run = needs("peak-snr");
    assertEquals(18.81, needed(run, "16-2r"), 0.02);
    assertEquals(22.37, needed(run, "32-3r"), 0.02);
    assertEquals(1.37, needed(run, "16-qam") - needed(run, "16-2r"), 0.02);
    assertEquals(0.63, needed(run, "32-qam") - needed(run, "32-3r"), 0.02);
    assertEquals(-0.29, needed(run, "32-qam") - needed(run, "32-2r"), 0.02);
  }

  @Test
  void behindAPulseThePeaksDifferLess() {
    Outcome run =
        new Waveloom(folder)
            .runText(
                FORMATS
                    + "sweep: {snr: 20}\nmetrics: [{type: papr, ccdf: 1e-3}]\nstop: {frames: 50}",
                "--set=link.shaping={type: rrc, roll-off: 0.25, oversampling: 8}")
            .succeeds();
    assertEquals(4.91, run.result("16-2r", "papr").value(), 0.05);
    assertEquals(5.47, run.result("16-qam", "papr").value(), 0.05);
    assertEquals(4.67, run.result("32-2r", "papr").value(), 0.05);
    assertEquals(5.11, run.result("32-3r", "papr").value(), 0.05);
    assertEquals(5.29, run.result("32-qam", "papr").value(), 0.05);
  }

  /** QPSK's neighbours err with Q(1) each at 0 dB, and its opposite with Q(sqrt 2). */
  @Test
  void theUnionBoundCanBeAskedForWhereTheExactRateIsKnown() {
    Outcome run =
        new Waveloom(folder)
            .runText(
                """
                link: {modulation: psk, channel: [awgn]}
                sweep: {snr: 0}
                metrics:
                  - {type: ser-theory, formula: union-bound}
                  - {type: ser-theory, formula: ring, name: ring}
                stop: {frames: 2}
                """)
            .exits(0, "holds for ring-apsk");
    assertEquals(2 * 0.158655 + 0.078650, run.result("ser-theory").value(), 1e-5);
    assertTrue(run.result("ring").value() < 2 * 0.158655);
  }
}
