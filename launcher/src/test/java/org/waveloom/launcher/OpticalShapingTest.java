package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short trainings at 17 dB and 100 kHz, as in Rode et al., judged with the regular search. */
class OpticalShapingTest {
  /** Of 64-QAM that is given the start phase, from an independent simulation. */
  private static final double QAM_RATE = 5.136;

  private static final String LINK =
      """
      link:
        symbol-rate: 32 GBd
        frame: 10256
        modulation: {type: learned, init: {type: qam, order: 64}, jitter: 0.1}
        channel: [awgn, {type: phase-noise, model: {type: wiener, linewidth: 100 kHz, start: random}}]
        recovery: soft-bps
      train: {optimizer: {type: adam, learning-rate: 1e-2, decay: cosine}, batch: 2000 symbols, steps: 2000}
      sweep: {snr: 17}
      metrics: [bmi, maxwell-boltzmann-fit]
      stop: {frames: 50}
      """;

  @TempDir Path folder;

  @Test
  void shapingNeedsNoStartPhaseAndGainsWhatThePaperClaims() {
    Outcome outcome =
        new Waveloom(folder)
            .runText(
                LINK
                    + """
                    variants:
                      gcs: {}
                      geopcs:
                        modulation: {type: learned, shaping: joint, init: {type: maxwell-boltzmann, lambda: 0.8}, jitter: 0.1}
                    """)
            .succeeds();
    double geometric = outcome.result("gcs", "bmi").value();
    double joint = outcome.result("geopcs", "bmi").value();
    assertTrue(geometric > 5.15, outcome.out());
    assertTrue(joint > geometric + 0.05 && joint > QAM_RATE + 0.1, outcome.out());
  }

  @Test
  void learnedLambdaIsTheOptimumThatQuadratureGives() {
    Outcome outcome =
        new Waveloom(folder)
            .runText(
                LINK,
                "--set=link={frame: 1000, modulation: maxwell-boltzmann, channel: [awgn]}",
                "--set=train.steps=1000",
                "--set=sweep.snr=14")
            .succeeds();
    assertEquals(1.532, outcome.result("maxwell-boltzmann-fit").value(), 0.05);
  }

  @Test
  void loadedNetworksAndTemperatureGiveTheSameResults() {
    Waveloom waveloom = new Waveloom(folder);
    String inputs = "noise-input: true, linewidth-input: true";
    Outcome trained =
        waveloom
            .runText(
                LINK,
                "--set=link.modulation={type: learned, order: 16, shaping: joint, " + inputs + "}",
                "--set=link.recovery={type: soft-bps, learn: true, evaluate: soft}",
                "--set=link.demapper={type: neural, hidden: [16], " + inputs + "}",
                "--set=train={optimizer: adam, batch: 500 symbols, warm-up: 0, steps: 20}",
                "--set=sweep.snr=[12, 15]",
                "--set=stop.frames=3")
            .succeeds();
    String from = "from: '" + trained.folder().resolve("models/default") + "'";
    Outcome loaded =
        waveloom
            .runText(
                LINK.replaceAll("train:.*\n", ""),
                "--set=link.modulation={type: learned, " + from + "}",
                "--set=link.recovery={type: soft-bps, evaluate: soft, " + from + "}",
                "--set=link.demapper={type: neural, " + from + "}",
                "--set=sweep.snr=[12, 15]",
                "--set=stop.frames=3")
            .succeeds();
    assertEquals(trained.read("results.csv"), loaded.read("results.csv"));
  }
}
