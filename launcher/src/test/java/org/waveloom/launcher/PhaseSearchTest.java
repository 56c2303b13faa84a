package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.launcher.Outcome.Row;

/**
 * Gray 64-QAM in the system of Rode et al. The expected rates are from an independent simulation of
 * a million symbols each, which is good to 0.01 bit, and for white noise from quadrature.
 */
class PhaseSearchTest {
  private static final String LINK =
      """
      link:
        symbol-rate: 32 GBd
        frame: 10256
        modulation: {type: maxwell-boltzmann, order: 64, lambda: 0}
        channel: [awgn, {type: phase-noise, model: {type: wiener, linewidth: $linewidth}}]
        recovery: {type: bps, range: quadrant}
      sweep: {snr: 17, linewidth: 100 kHz}
      metrics: [bmi, cycle-slips]
      stop: {frames: 100}
      """;

  @TempDir Path folder;

  private Outcome run(String... settings) {
    return new Waveloom(folder)
        .runText(
            LINK,
            List.of(settings).stream().map(setting -> "--set=" + setting).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "17, 100, 15, 0, 5.136",
    "17, 300, 15, 0, 5.080",
    "17, 600, 15, 0, 4.993",
    "17, 100, 60, 0, 5.181",
    "17, 300, 60, 0, 5.123",
    "17, 600, 60, 0, 5.032",
    "17, 100, 15, 0.834, 5.293",
    "17, 600, 15, 0.834, 5.158",
    "14, 100, 15, 0, 4.282",
    "20, 100, 15, 0, 5.719"
  })
  void searchOverAQuadrantHasTheReferenceRate(
      int snr, int kilohertz, int phases, double lambda, double rate) {
    Row bmi =
        run(
                "sweep.snr=" + snr,
                "sweep.linewidth=" + kilohertz + " kHz",
                "link.recovery.phases=" + phases,
                "link.modulation.lambda=" + lambda)
            .succeeds()
            .result("bmi");
    assertEquals(rate, bmi.value(), 0.01);
    assertEquals(100 * 10_000, bmi.number("samples"), "the fringes do not count");
  }

  @ParameterizedTest
  @CsvSource({"100, 0.040", "300, 0.050", "600, 0.063"})
  void phaseErrorIsTheReferenceOne(int kilohertz, double radians) {
    Outcome outcome =
        run("sweep.linewidth=" + kilohertz + " kHz", "metrics=[residual-phase-variance]")
            .succeeds();
    assertEquals(
        radians, Math.sqrt(outcome.result("residual-phase-variance").value()), 0.05 * radians);
  }

  @ParameterizedTest
  @CsvSource({"14, 1.532, 4.6230", "17, 0.834, 5.3651", "20, 0.318, 5.8301", "17, 0, 5.2249"})
  void bmiCountsTheEntropyAndTheDemapperThePriors(int snr, double lambda, double rate) {
    Row bmi =
        run(
                "sweep={snr: " + snr + "}",
                "link.channel=[awgn]",
                "link.recovery=none",
                "link.modulation.lambda=" + lambda)
            .succeeds()
            .result("bmi");
    assertEquals(rate, bmi.value(), 4 * bmi.standardError());
  }

  @Test
  void shapedQamSlipsAt14DecibelsUnlessAGenieHelps() {
    Outcome outcome =
        run(
                "sweep.snr=14",
                "link.modulation.lambda=1",
                "stop.frames=300",
                "variants={blind: {}, told: {recovery: {type: bps, range: quadrant, genie: true}}}")
            .succeeds();
    assertTrue(outcome.result("blind", "cycle-slips").value() > 0);
    assertEquals(0, outcome.result("told", "cycle-slips").value());
    assertEquals(4.459, outcome.result("told", "bmi").value(), 0.01);
  }

  @Test
  void windowLongerThanTheFrameIsRefused() {
    run("link.frame=200").exits(2, "window is 257 symbols", "link.frame");
  }

  @Test
  void quadrantWithoutThatSymmetryIsPointedOut() {
    run("link.modulation={type: psk, order: 2}", "stop.frames=2").exits(0, "set range to full");
  }
}
