package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.launcher.Outcome.Row;

/**
 * 1024-QAM with pilot symbols, phase noise and an amplifier. The reference values were computed
 * with NumPy, which applies the phase noise and the noise behind the matched filter; here they act
 * on the waveform.
 */
class BackhaulTest {
  private static final String LINK =
      """
      link:
        symbol-rate: 25.6 MBd
        frame: 12544
        modulation: {type: qam, order: 1024}
        pilots: psam
        shaping: {type: rrc, roll-off: 0.15, span: 32, oversampling: 4}
        channel: [saleh, {type: phase-noise, model: {type: wiener, level: -90 dBc/Hz, offset: 100 kHz}}, awgn]
        recovery: psam
      sweep: {snr: 24}
      metrics: [bmi]
      stop: {frames: 8}
      """;

  private static final String PHASE_NOISE =
      "{type: phase-noise, model: {type: wiener, level: -90 dBc/Hz, offset: 100 kHz}}";
  private static final String LINEAR = "link.channel=[" + PHASE_NOISE + ", awgn]";

  @TempDir private Path folder;

  private Outcome run(String... settings) {
    return new Waveloom(folder)
        .runText(
            LINK,
            Stream.of(settings).flatMap(each -> Stream.of("--set", each)).toArray(String[]::new))
        .succeeds();
  }

  /** The reference is a quadrature, good to 0.002. */
  @ParameterizedTest
  @CsvSource({"21.69, 6.6667", "24, 7.488", "30, 9.377"})
  void theUnimpairedRateIsThatOfQuadrature(double snr, double rate) {
    Row bmi =
        run(
                "link={modulation: {type: qam, order: 1024}, channel: [awgn]}",
                "sweep.snr=" + snr,
                "stop.frames=100")
            .result("bmi");
    assertEquals(rate, bmi.value(), 0.002 + 4 * bmi.standardError());
  }

  /**
   * Each row has the rates of max-log, awgn and psam-aware, each as it is and at its best scale.
   * The reference rests on 100,000 symbols, and gives the tolerances: one for psam-aware and the
   * best scales, and one for the overconfident rest.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          24 | -90 | 0   | rrc | none         | none | 0.08 | 7.00 7.01 6.95 7.02 7.06 7.06
          24 | -90 | 4.5 | rrc | none         | none | 0.08 | 7.27 7.27 7.27 7.28 7.29 7.29
          24 | -90 | 0   | rrc | saleh        | none | 0.08 | 6.49 6.63 6.40 6.65 6.66 6.70
          24 | -90 | 0   | rrc | saleh        | real | 0.08 | 6.75 6.83 6.68 6.84 6.92 6.93
          24 | -90 | 0   | rrc | soft-limiter | none | 0.08 | 6.79 6.84 6.73 6.84 6.89 6.90
          30 | -90 | 0   | rrc | none         | none | 0.08 | 8.81 8.91 8.81 8.91 8.97 8.97
          30 | -85 | 0   | rrc | none         | none | 0.08 | 8.42 8.66 8.42 8.66 8.77 8.77
          30 | -90 | 0   | rrc | saleh        | none | 0.15 | 6.57 7.86 6.56 7.86 7.44 7.92
          30 | -90 | 0   | rrc | saleh        | real | 0.15 | 7.55 8.27 7.54 8.27 8.28 8.43
          44 | -90 | 0   | ssf | none         | none | 0.08 | 8.83 8.96 8.83 8.96 9.01 9.02
          """)
  void theModelBasedDemappersReachTheReferenceRates(
      int snr,
      int level,
      double boost,
      String pulse,
      String amplifier,
      String gain,
      double gaussianTolerance,
      String rates) {
    StringBuilder variants = new StringBuilder("variants={");
    for (String type : List.of("max-log", "awgn", "psam-aware")) {
      for (boolean best : List.of(false, true)) {
        variants.append(
            "%s-%s: {demapper: {type: %s, correction: {gain: %s, best-scale: %s}}},"
                .formatted(type, best, type, gain, best));
      }
    }
    String channel =
        (amplifier.equals("none") ? "" : amplifier + ", ") + PHASE_NOISE.replace("-90", "" + level);
    Stream<String> ssf =
        Stream.of(
            "link.symbol-rate=51.2 MBd",
            "link.shaping=ssf",
            "link.equalizer={type: mmse, zero-forcing: true}");
    Stream<String> settings =
        Stream.of(
            variants + "}",
            "sweep.snr=" + snr,
            "link.pilots={type: psam, boost: " + boost + "}",
            "link.channel=[" + channel + ", awgn]");
    Outcome outcome =
        run(
            Stream.concat(settings, pulse.equals("ssf") ? ssf : Stream.of())
                .toArray(String[]::new));
    List<Row> rows = outcome.rows("results.csv");
    String[] expected = rates.split(" ", -1);
    assertEquals(expected.length, rows.size());
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          Double.parseDouble(expected[i]),
          rows.get(i).value(),
          i == 0 || i == 2 ? gaussianTolerance : 0.08,
          rows.get(i).text("variant"));
    }
  }

  /** The reference is PyTorch's, with the same network, data and batch, and more steps. */
  @ParameterizedTest
  @CsvSource({
    "24, '', 7.04",
    "24, 'saleh,', 7.00",
    "24, 'soft-limiter,', 6.90",
    "30, 'saleh,', 8.65"
  })
  void theNetworkReachesTheReferenceRate(int snr, String amplifier, double rate) {
    Outcome outcome =
        run(
            "link.channel=[" + amplifier + PHASE_NOISE + ", awgn]",
            "link.demapper={type: neural, hidden: [64, 32, 32, 32]}",
            "sweep.snr=" + snr,
            "train={optimizer: {type: adam, learning-rate: 1e-2, decay: cosine},"
                + " data: {symbols: 129600}, batch: 256 symbols, epochs: 15}");
    assertEquals(rate, outcome.result("bmi").value(), 0.08);
  }

  /** The same phase noise is drawn anew at the symbol rate, so the two are independent. */
  @Test
  void phaseNoiseOnTheWaveformCostsWhatItCostsAtTheSymbolRate() {
    Outcome outcome =
        run(
            LINEAR,
            "sweep.snr=30",
            "variants={waveform: {}, symbols: {shaping: none}}",
            "stop.frames=200");
    Row waveform = outcome.result("waveform", "bmi");
    Row symbols = outcome.result("symbols", "bmi");
    double error = Math.hypot(waveform.standardError(), symbols.standardError());
    assertTrue(error < 0.005, "standard error " + error);
    assertEquals(symbols.value(), waveform.value(), 4 * error);
  }

  /** Steps of 1.542e-5 leave v P / 6 between the pilots, and their noise makes that 1.445e-3. */
  @ParameterizedTest
  @CsvSource({"24, 1.445e-3", "300, 1.311e-4"})
  void theResidualPhaseHasTheReferenceVariance(double snr, double variance) {
    Row measured =
        run(
                LINEAR,
                "link.shaping=none",
                "sweep.snr=" + snr,
                "metrics=residual-phase-variance",
                "stop.frames=100")
            .result("residual-phase-variance");
    assertEquals(variance, measured.value(), 4 * measured.standardError());
  }

  @Test
  void theEqualizerEnhancesThePhaseNoiseOfTheSkirtFillingPulse() {
    String[] ssf = {
      "link.symbol-rate=51.2 MBd",
      "link.shaping=ssf",
      "link.equalizer={type: mmse, zero-forcing: true}",
      "link.channel=[" + PHASE_NOISE + "]",
      "variants={ssf: {}, flat: {shaping: none, equalizer: none}}",
      "sweep=none",
      "metrics=evm",
      "stop.frames=32"
    };
    Outcome outcome = run(ssf);
    assertEquals(-36.8, 20 * Math.log10(outcome.result("ssf", "evm").value() / 100), 0.2);
    assertEquals(-41.8, 20 * Math.log10(outcome.result("flat", "evm").value() / 100), 0.2);
  }

  /**
   * NumPy gives the leakage behind an ideal pulse. The error vector is the gain's error of 0.9 %
   * and the distortion, 32.7 dB below the signal.
   */
  @Test
  void leakageAndErrorVectorAreMeasuredBehindTheAmplifiers() {
    Outcome saleh = run("metrics={type: aclr, excess-bandwidth: 0.3, at: saleh}", "stop.frames=32");
    assertEquals(-34.32, saleh.result("aclr").value(), 0.2);
    Row evm =
        run(
                "link.channel=[soft-limiter]",
                "link.pilots=none",
                "link.recovery=none",
                "sweep=none",
                "metrics=evm")
            .result("evm");
    assertEquals(
        100 * Math.hypot(0.009, 0.991 * Math.pow(10, -32.7 / 20)),
        evm.value(),
        0.03 + 4 * evm.standardError());
  }

  /** The reference counts about 450 axis by axis, and 15,400 with 10 comparisons for each point. */
  @Test
  void theReportDrawsTheRateAgainstTheOperations() {
    Outcome outcome =
        run(
            "variants={axes: {demapper: max-log}, all: {demapper: {type: max-log, by-axis: false}}}",
            "metrics=[bmi, operations]",
            "stop.frames=2");
    assertEquals(450, outcome.result("axes", "operations").value(), 45);
    double all = outcome.result("all", "operations").value();
    assertTrue(all > 1024 * (5 + 2) && all <= 15_400, all + " operations");
    assertEquals(outcome.result("axes", "bmi").value(), outcome.result("all", "bmi").value(), 1e-4);
    assertTrue(outcome.read("report.html").contains("against operations, snr = 24"));
  }
}
