package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.launcher.Outcome.Row;

class FibreLinkTest {
  private static final String LINK =
      """
      link:
        symbol-rate: 32 GBd
        polarisations: 2
        frame: 3596
        modulation: {type: qam, order: 64}
        shaping: {type: rrc, roll-off: 0.1, span: 500, oversampling: 2}
        channel:
          - {type: resample, oversampling: 16}
          - {type: awgn, snr: 24 dB}
          - {type: fibre, launch-power: 2 dBm, spans: 4, steps: 1, nonlinearity: $kerr}
          - {type: resample, oversampling: 2}
          - dispersion-compensation
      sweep: {kerr: 0}
      metrics: [evm]
      stop: {frames: 16}
      """;

  @TempDir Path folder;

  /** The transmitter's 24 dB and the four amplifiers' 28.85 dB add up to 22.77 dB. */
  @Test
  void linearLinkMeetsItsNoiseBudget() {
    Row evm = new Waveloom(folder).runText(LINK).succeeds().result("evm");
    double expected = 100 * Math.sqrt(Math.pow(10, -2.4) + Math.pow(10, -2.885));
    assertEquals(expected, evm.value(), 4 * evm.standardError());
  }

  @Test
  void stepTooCoarseForTheLaunchPowerIsPointedOut() {
    new Waveloom(folder)
        .runText(LINK, "--set=sweep.kerr=1.2", "--set=stop.frames=2")
        .exits(0, "steps is too few for launch-power 2.0 dBm", "raise steps to 14");
  }
}
