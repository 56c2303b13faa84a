package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.testing.SharedData;

/** The whole chain on white noise, against closed forms and published curves. */
class TextbookTest {
  private static final String QPSK =
      """
      link:
        modulation: {type: qam, order: 4}
        channel: [awgn]
      sweep: {ebn0: 4}
      metrics: [ber, raw-ber, bler]
      stop: {frames: 100}
      """;

  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  /** Returns the tail of the normal distribution at the root of a power ratio. */
  static double tail(double ratio) {
    return Erf.erfc(Math.sqrt(ratio / 2)) / 2;
  }

  static double linear(double decibels) {
    return Math.pow(10, decibels / 10);
  }

  private static void assertRate(double expected, Outcome.Row row) {
    assertEquals(expected, row.value(), 4 * Math.sqrt(expected / row.number("samples")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8, 16})
  void sixteenQamMeetsItsClosedFormsAtEveryOversampling(int oversampling) {
    Outcome run =
        waveloom.runText(
            QPSK,
            "--set=link.modulation.order=16",
            "--set=link.demapper=max-log",
            "--set=link.shaping={type: rrc, oversampling: " + oversampling + "}",
            "--set=sweep.snr=13",
            "--set=metrics=[ber, ser]");
    double ratio = linear(13) / 5;
    assertRate((3 * tail(ratio) + 2 * tail(9 * ratio) - tail(25 * ratio)) / 4, run.result("ber"));
    assertRate(1 - Math.pow(1 - 1.5 * tail(ratio), 2), run.result("ser"));
  }

  @Test
  void ebn0IsPerBitAndSnrPerSymbol() {
    assertRate(tail(2 * linear(4)), waveloom.runText(QPSK).result("ber"));
    assertRate(tail(linear(4)), waveloom.runText(QPSK, "--set=sweep.snr=4").result("ber"));
  }

  @Test
  void ebn0ChargesCodePilotsAndPrefix() {
    Outcome run =
        waveloom.runText(
            QPSK,
            "--set=link.code={type: nr-ldpc, rate: 3/4}",
            "--set=link.pilots={type: ptrs, block: 1024, groups: 32, cyclic-prefix: 256}");
    assertRate(tail(2 * linear(4) * 0.75 * 896 / 1280), run.result("raw-ber"));
  }

  @Test
  void peakSnrChargesTheOutermostPoint() {
    Outcome run =
        waveloom.runText(
            QPSK, "--set=link.modulation.order=16", "--set=sweep.peak-snr=15", "--set=metrics=evm");
    Outcome.Row evm = run.result("evm");
    assertEquals(100 * Math.sqrt(1.8 / linear(15)), evm.value(), 4 * evm.standardError());
  }

  @Test
  void noiseOfTwoEntriesAddsUp() {
    Outcome run =
        waveloom.runText(
            QPSK, "--set=link.channel=[{type: awgn, snr: 7 dB}, awgn]", "--set=sweep.snr=7");
    assertRate(tail(linear(7) / 2), run.result("ber"));
  }

  @Test
  void twoPolarisationsDoubleTheSamplesAndKeepTheRate() {
    Outcome.Row ber = waveloom.runText(QPSK, "--set=link.polarisations=2").result("ber");
    assertEquals(2 * 100 * 4096 * 2, ber.number("samples"));
    assertRate(tail(2 * linear(4)), ber);
  }

  @Test
  void paddingIsNotCounted() {
    Outcome run =
        waveloom.runText(
            QPSK, "--set=link.code={type: nr-ldpc, k: 300, n: 600}", "--set=link.frame=1000");
    assertEquals(100 * 3, run.result("bler").number("samples"));
    assertEquals(100 * 3 * 300, run.result("ber").number("samples"));
    assertEquals(100 * 3 * 600, run.result("raw-ber").number("samples"));
  }

  @Test
  void pointsAreSentByTheirProbabilities() {
    waveloom.write("skewed.csv", "label,i,q,probability\n0,1,0,0.9\n1,-1,0,0.1\n");
    Outcome.Row ber =
        waveloom
            .runText(
                QPSK, "--set=link.modulation={type: file, path: skewed.csv}", "--set=sweep.snr=0")
            .result("ber");
    double threshold = Math.log(9) / 4;
    assertRate(
        0.9 * tail(2 * Math.pow(1 + threshold, 2)) + 0.1 * tail(2 * Math.pow(1 - threshold, 2)),
        ber);
  }

  @Test
  void aLinkWithoutNoiseCarriesEveryBitAndGivesAnUpperBound() {
    Outcome run =
        waveloom.runText(
            QPSK, "--set=link.channel=[]", "--set=sweep=none", "--set=metrics=[ber, bler, bmi]");
    assertEquals(2, run.succeeds().result("bmi").value(), 1e-6);
    assertEquals(0, run.result("ber").value());
    assertEquals(1 - Math.pow(0.025, 1.0 / 100), run.result("bler").number("high"), 1e-8);
    assertEquals(-Math.log(0.025) / 409_600, run.result("ber").number("high"), 1e-9);
  }

  @Test
  void aTargetIsFoundWhereTheClosedFormHasIt() {
    Outcome run =
        waveloom.runText(
            QPSK,
            "--set=sweep.ebn0=6..7.5 step 0.25",
            "--set=variants={plain: {}, piloted: {pilots: {type: ptrs, groups: 512}}}",
            "--set=targets={metric: ber, at: 1e-3}");
    Outcome.Row plain = run.rows("summary.csv", "plain", "ber").get(0);
    assertEquals(6.7895, plain.value(), 4 * plain.standardError());
    assertTrue(Double.isNaN(run.rows("summary.csv", "piloted", "ber").get(0).value()));
  }

  @Test
  void theCodedChainMeetsAPublishedCurve() throws IOException {
    Path curve = SharedData.file("vectors/curves/nr_k600_n1200_16qam_il_spa20.csv");
    String[] point =
        Files.readAllLines(curve).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(cells -> Double.parseDouble(cells[5]) < 0.3)
            .findFirst()
            .orElseThrow();
    Outcome.Row bler =
        waveloom
            .runText(
                QPSK,
                "--set=link.modulation.order=16",
                "--set=link.code={type: nr-ldpc, k: 600, n: 1200, interleave: true, iterations: 20,"
                    + " schedule: flooding}",
                "--set=sweep.ebn0=" + point[0],
                "--set=stop.frames=2000")
            .result("bler");
    double rate = Double.parseDouble(point[5]);
    double variance = rate * (1 - rate) * (1 / Double.parseDouble(point[1]) + 1 / 2000.0);
    assertEquals(rate, bler.value(), 4 * Math.sqrt(variance));
  }
}
