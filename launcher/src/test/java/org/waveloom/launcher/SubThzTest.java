package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.testing.SharedData;

/** The built-in sub-THz links at full size, against an independent NumPy implementation. */
class SubThzTest {
  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "subthz-120, 10.6, apsk, 0.0533, 4.820, 0.0536, 4.864, 0.0538, 4.845",
    "subthz-120, 10.6, qam,  0.0570, 4.744, 0.0570, 4.788, 0.0572, 4.769",
    "subthz-220, 13,   apsk, 0.0547, 4.048, 0.0557, 4.849, 0.0557, 4.848",
    "subthz-220, 13,   qam,  0.0606, 3.993, 0.0589, 4.764, 0.0587, 4.768"
  })
  void rawErrorsAndInformationMatchTheReference(
      String scenario,
      String ebn0,
      String points,
      double awgnBer,
      double awgnBmi,
      double lpnBer,
      double lpnBmi,
      double hsnrBer,
      double hsnrBmi) {
    Outcome run =
        waveloom.run(
            scenario,
            "--set=sweep.ebn0=" + ebn0,
            "--set=metrics=[raw-ber, bmi]",
            "--set=targets=none",
            "--set=stop={frames: 1000}");
    Map.of("awgn", awgnBer, "lpn", lpnBer, "hsnr", hsnrBer)
        .forEach(
            (name, ber) ->
                assertEquals(ber, run.result(points + "-" + name, "raw-ber").value(), 5e-4));
    double awgnTolerance = scenario.equals("subthz-220") ? 0.03 : 0.01;
    assertEquals(awgnBmi, run.result(points + "-awgn", "bmi").value(), awgnTolerance);
    assertEquals(lpnBmi, run.result(points + "-lpn", "bmi").value(), 0.01);
    assertEquals(hsnrBmi, run.result(points + "-hsnr", "bmi").value(), 0.01);
  }

  /** The reference decodes by flooding; layered decoding gets further in its 50 iterations. */
  @ParameterizedTest
  @CsvSource({"subthz-120, 10..10.4 step 0.2, 10.16", "subthz-220, 12.5..13.25 step 0.25, 12.93"})
  void oneCodewordInTenFailsWhereItDoesInTheReference(String scenario, String sweep, double ebn0) {
    Outcome run =
        waveloom.run(
            scenario,
            "--set=variants=none",
            "--set=link.code.schedule=flooding",
            "--set=sweep.ebn0=" + sweep,
            "--set=metrics=bler",
            "--set=stop={errors: 200, frames: 1000}");
    assertEquals(ebn0, run.rows("summary.csv", "default", "bler").get(0).value(), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"120 GHz, 3.85e-3, 5.30e-3", "220 GHz, 11.7e-3, 17.3e-3"})
  void trackingLeavesTheReferenceErrors(String carrier, double phaseVariance, double meanSquare) {
    Outcome run =
        waveloom.run(
            "subthz-220",
            "--set=variants=none",
            "--set=link.carrier=" + carrier,
            "--set=sweep.ebn0=30",
            "--set=metrics=[residual-phase-variance, mse]",
            "--set=targets=none",
            "--set=stop={frames: 1000}");
    assertEquals(1, run.result("residual-phase-variance").value() / phaseVariance, 0.04);
    assertEquals(1, run.result("mse").value() / meanSquare, 0.04);
  }

  @ParameterizedTest
  @CsvSource({
    "0.25, 5.80, 6.44, 6.89, -53.84, 1.1816",
    "0.3,  5.60, 6.15, 6.53, -55.15, 1.2231",
    "0.4,  5.28, 5.62, 5.87, -58.20, 1.3075"
  })
  void theApskWaveformHasTheReferencePeaksAndSpectrum(
      String rollOff, double papr3, double papr4, double papr5, double aclr, double bandwidth) {
    Outcome run =
        waveloom.runText(
            """
            link:
              modulation: {type: dvb-apsk, order: 64}
              shaping: {type: rrc, roll-off: $beta, span: 32, oversampling: 4}
            sweep: {beta: %s}
            metrics:
              - {type: papr, ccdf: 1e-3, name: papr3}
              - {type: papr, ccdf: 1e-4, name: papr4}
              - {type: papr, ccdf: 1e-5, name: papr5}
              - {type: aclr, excess-bandwidth: $beta}
              - obw
            stop: {frames: 2000}
            """
                .formatted(rollOff));
    assertEquals(papr3, run.result("papr3").value(), 0.02);
    assertEquals(papr4, run.result("papr4").value(), 0.03);
    assertEquals(papr5, run.result("papr5").value(), 0.06);
    assertEquals(aclr, run.result("aclr").value(), 0.01);
    assertEquals(bandwidth, run.result("obw").value(), 2e-4);
  }

  @Test
  void spectralEfficiencyWithoutErrorsIsRateOverBandwidth() {
    Outcome run =
        waveloom.run(
            "subthz-120", "--set=sweep.ebn0=20", "--set=targets=none", "--set=stop={frames: 4}");
    assertEquals(4.04015 / 1.2231, run.result("apsk-lpn", "spectral-efficiency").value(), 1e-3);
    assertEquals(4.07299 / 1.2231, run.result("apsk-awgn", "spectral-efficiency").value(), 1e-3);
  }

  @Test
  void theLinkRunsWithAUsersConstellationAndOscillator() {
    Path points = SharedData.file("userfiles/constellations/2D-GS-64.mat");
    Path oscillator = SharedData.file("userfiles/phase_noise/tinysa_1152MHz.csv");
    Outcome run =
        waveloom.run(
            "subthz-120",
            "--set=variants=none",
            "--set=link.modulation={type: file, path: '" + points + "'}",
            "--set=link.channel.0.model={type: measured, carrier: 1152 MHz, floor: -170 dBc/Hz, path: '"
                + oscillator
                + "'}",
            "--set=sweep.ebn0=14",
            "--set=stop.frames=20");
    run.exits(0, "tinysa_1152MHz.csv");
    assertEquals(0, run.result("bler").value());
    assertTrue(run.result("bmi").value() > 0.75 * 6);
  }

  @Test
  void aUsersConstellationReachesItsPublishedInformationRate() {
    Path points = SharedData.file("userfiles/constellations/2D-GS-64.mat");
    Outcome.Row bmi =
        waveloom
            .runText(
                """
                link: {modulation: {type: file, path: '%s'}, channel: awgn}
                sweep: {snr: 15.003}
                metrics: bmi
                stop: {frames: 500}
                """
                    .formatted(points))
            .result("bmi");
    assertEquals(0.8 * 6, bmi.value(), 4 * bmi.standardError());
  }
}
