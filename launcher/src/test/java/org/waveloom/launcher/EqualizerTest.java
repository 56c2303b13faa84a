package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.launcher.Outcome.Row;

/** The equalizer in whole links. */
class EqualizerTest {
  private static final String LINK =
      """
      link:
        frame: 7680
        modulation: {type: qam, order: 4}
        channel:
          - {type: multipath, delays: [0, 3], gains: [0, -6.0206], phases: [0, 50]}
          - awgn
        equalizer: mmse
      sweep: {snr: 10}
      metrics: [mse, ser, ser-theory]
      stop: {frames: 20}
      """;

  @TempDir private Path folder;

  private Outcome run(String settings) {
    return new Waveloom(folder)
        .runText(
            LINK,
            Stream.of(settings.split(";", -1)).map(each -> "--set=" + each).toArray(String[]::new));
  }

  private static void assertNear(double expected, Row row) {
    assertEquals(expected, row.value(), 4 * row.standardError());
  }

  /** |H|^2 is 1 + 0.8 cos(w), and the mean of 1 / (a + b cos(w)) is 1 / sqrt(a^2 - b^2). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "link.shaping=rrc",
        "link.shaping=rrc;link.pilots={type: ptrs, cyclic-prefix: 288}",
        "link.pilots={type: ptrs, block: 64, groups: 1, cyclic-prefix: 1};link.equalizer={type: mmse, cyclic: false}",
        "link.shaping={type: dft-s-ofdm, fft: 768, cyclic-prefix: 8}"
      })
  void everyWaveformLeavesTheTextbookError(String waveform) {
    double biased = 0.1 / Math.sqrt(1.1 * 1.1 - 0.8 * 0.8);
    assertNear(biased / (1 - biased), run(waveform).succeeds().result("mse"));
  }

  /** The theory curve takes the variance that the demapper is told. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "link.shaping={type: fir, taps: [1, 3, 4, 3, 1], oversampling: 2}",
        "link.shaping={type: dft-s-ofdm, fft: 768, cyclic-prefix: 8, fdss: {type: polynomial, coefficients: [1, -0.6]}}",
        "link.shaping=ssf;sweep.snr=22"
      })
  void colouredNoiseIsPassedOnAtItsTrueVariance(String waveform) {
    Outcome run = run(waveform + ";link.equalizer={type: mmse, zero-forcing: true}").succeeds();
    assertNear(run.result("ser-theory").value(), run.result("ser"));
  }

  @Test
  void withoutNoiseAComplexPulseIsUndoneUpToTheEndsOfTheFrame() {
    new Waveloom(folder).write("taps.csv", "re,im\n1,0\n0,0.6\n");
    Outcome run =
        run(
            "link.shaping={type: fir, path: taps.csv, oversampling: 1};link.channel=[awgn];sweep.snr=200");
    assertEquals(0, run.succeeds().result("mse").value(), 1e-10);
  }

  @Test
  void theSsfPulseRaisesTheNoiseByTheReferenceFactor() {
    Outcome run =
        run("link.shaping=ssf;link.channel=[awgn];link.equalizer={type: mmse, zero-forcing: true}")
            .succeeds();
    assertNear(0.1 * Math.pow(10, 1.355), run.result("mse"));
    assertFalse(run.err().contains("interference"), run.err());
  }

  /** Tracking alone leaves v P / 6, or -41.8 dB, for steps of variance v and pilots P apart. */
  @Test
  void theEqualizerEnhancesPhaseNoise() {
    Outcome run =
        new Waveloom(folder)
            .runText(
                """
                link:
                  symbol-rate: 51.2 MBd
                  frame: 9800
                  modulation: {type: qam, order: 1024}
                  pilots: {type: psam, spacing: 50}
                  channel: [{type: phase-noise, model: {type: wiener, level: -90, offset: 100 kHz}}]
                  recovery: psam
                variants:
                  nyquist: {}
                  ssf: {shaping: ssf, equalizer: mmse}
                metrics: [mse]
                stop: {frames: 50}
                """)
            .succeeds();
    assertEquals(-41.8, 10 * Math.log10(run.result("nyquist", "mse").value()), 0.2);
    assertEquals(-36.8, 10 * Math.log10(run.result("ssf", "mse").value()), 0.2);
  }

  @Test
  void trainingWorksThroughEchoesAndTheEqualizer() {
    Outcome run =
        run("link.frame=256;link.pilots={type: preamble, length: 64, block: 320};link.shaping=rrc;"
                + "sweep.snr=12;metrics=[bmi];stop.frames=200;train={steps: 150, batch: 2};"
                + "link.modulation={type: ring-apsk, sizes: [16]};"
                + "variants={start: {}, learned: {modulation: {type: learned, init: {type: ring-apsk, sizes: [16]}}}}")
            .succeeds();
    assertTrue(run.rows("differences.csv", "learned", "bmi").get(0).number("low") > 0);
  }

  @Test
  void whatCannotWorkIsExplained() {
    run("link.equalizer={type: mmse, response: preamble}").exits(2, "set link.pilots to preamble");
    run("link.pilots=preamble;link.equalizer={type: mmse, taps: 100}").exits(2, "at most 85");
    run("link.pilots=preamble;link.shaping=dft-s-ofdm").exits(2, "a multiple of 384");
    run("link.pilots={type: ptrs, cyclic-prefix: 2}").exits(0, "raise pilots.cyclic-prefix");
    run("link.shaping=ssf;link.equalizer=none").exits(0, "set link.equalizer to mmse");
  }
}
