package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.launcher.Outcome.Row;

/** DFT-s-OFDM with fixed windows. The reference values were computed with NumPy. */
class UplinkTest {
  private static final String LINK =
      """
      link:
        frame: 21504
        modulation: {type: qam, order: 4}
        shaping: {type: dft-s-ofdm, extension: 24, fdss: rrc}
        channel: [awgn]
      sweep: {snr: 9}
      metrics: [ser]
      stop: {frames: 20}
      """;

  private static final String BELL =
      "link.shaping.fdss={type: polynomial, coefficients: [1, -0.865, -4.426, 14.814, -15.545, 5.275]}";

  @TempDir private Path folder;

  private Outcome run(String... settings) {
    return new Waveloom(folder)
        .runText(
            LINK,
            Stream.of(settings).flatMap(each -> Stream.of("--set", each)).toArray(String[]::new));
  }

  /** 20,000 blocks give the PAPR at 1e-3 to 0.1 dB. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
       0 | flat | 7.73
      24 | flat | 5.91
      24 | rrc  | 6.18
      48 | rrc  | 4.10
      24 | {type: polynomial, coefficients: [1, 0.419, -3.992, 8.519, -7.647, 2.142]} | 5.22
      24 | {type: polynomial, coefficients: [1, 0.403, -5.032, 10.746, -8.516, 1.803]} | 5.08
      24 | {type: polynomial, coefficients: [1, -0.036, -5.195, 13.31, -11.782, 3.05]} | 4.85
      24 | {type: polynomial, coefficients: [1, -0.865, -4.426, 14.814, -15.545, 5.275]} | 4.28
      24 | {type: polynomial, coefficients: [1, -1.554, -0.032, 2.266, -2.27, 0.688]} | 3.87
      24 | {type: polynomial, design: flat, coefficients: [1, -2.004, 9.176, -21.759, 23.169, -8.937]} | 5.52
      24 | {type: polynomial, design: zero-isi, coefficients: [0.707, 0.25]} | 5.69
      48 | {type: polynomial, design: zero-isi, coefficients: [0.707, 0.25]} | 3.83
      48 | {type: polynomial, design: zero-isi, coefficients: [0.709, 0.342, -0.006, -0.085]} | 3.69
      """)
  void windowsHaveTheReferencePapr(int extension, String window, double papr) {
    Outcome outcome =
        run(
            "link.shaping.extension=" + extension,
            "link.shaping.fdss=" + window,
            "link.frame=" + 64 * (384 - 2 * extension),
            "metrics={type: papr, per: block, ccdf: 1e-3}",
            "stop.frames=313");
    assertEquals(papr, outcome.succeeds().result("papr").value(), 0.1);
  }

  @Test
  void theRootRaisedCosineHasTheReferenceDistribution() {
    Outcome outcome =
        run("metrics=[auccdf, {type: papr, per: block, ccdf: 1e-2}]", "stop.frames=313").succeeds();
    assertEquals(
        5.94, outcome.result("papr").value(), 0.02 + 4 * outcome.result("papr").standardError());
    assertEquals(5.07, (outcome.result("auccdf").value() - 0.5) * 0.05, 0.02);
  }

  /** QPSK needs 8.215 dB for a rate of 1e-2, and the window loses 0.999 dB. */
  @Test
  void theErrorRateMovesByTheLossAndTheDemapperKnowsIt() {
    Outcome outcome =
        run(
                BELL,
                "link.shaping.cyclic-prefix=72",
                "sweep.snr=9.214",
                "metrics=[ser, ser-theory, snr-loss]")
            .succeeds();
    Row ser = outcome.result("ser");
    assertEquals(0.01, ser.value(), 4 * ser.standardError());
    assertEquals(0.01, outcome.result("ser-theory").value(), 2e-5);
    assertEquals(0.999, outcome.result("snr-loss").value(), 1e-3);
  }

  /** The prefix doubles the time, so Eb/N0 = 3.0103 dB is an Es/N0 of 1: Q(sqrt 2) = 0.07865. */
  @Test
  void halfPiBpskHasTheErrorRateOfBpskAndThePrefixIsCharged() {
    Row ber =
        run(
                "link.modulation=pi2-bpsk",
                "link.shaping.cyclic-prefix=1024",
                "sweep={ebn0: 3.0103}",
                "metrics=ber")
            .succeeds()
            .result("ber");
    assertEquals(0.07865, ber.value(), 4 * ber.standardError());
  }

  @Test
  void pilotsBeforeTheDftCarryACodedLinkThroughAmplifierAndPhaseNoise() {
    String[] link = {
      "link.symbol-rate=40.32 MBd",
      "link.frame=2560",
      "link.modulation={type: qam, order: 16}",
      "link.code={type: nr-ldpc, rate: 1/2}",
      "link.pilots={type: ptrs, block: 336, groups: 8, group-size: 2}",
      "link.shaping.cyclic-prefix=72",
      "link.channel=[{type: rapp, back-off: 6 dB}, {type: phase-noise, model: {type: wiener, linewidth: 10 kHz}}, awgn]",
      "sweep.snr=14",
      "metrics=bler"
    };
    assertEquals(1, run(link).succeeds().result("bler").value(), 0.2);
    String[] tracked =
        Stream.concat(Stream.of(link), Stream.of("link.recovery=ptrs")).toArray(String[]::new);
    assertEquals(0, run(tracked).succeeds().result("bler").value());
  }

  @Test
  void whatDoesNotFitIsRefusedByName() {
    run("link.shaping.extension=97").exits(2, "set extension to at most 96");
    run("link.shaping.fft=256").exits(2, "set fft to at least 384");
    run("link.shaping={type: dft-s-ofdm, fdss: {type: polynomial, coefficients: [1, -1]}}")
        .exits(2, "fdss has a null at subcarrier 0");
    run("link.shaping=rrc", "metrics={type: papr, per: block}").exits(2, "set block");
    run("link.shaping=rrc", "metrics=snr-loss").exits(2, "set shaping to dft-s-ofdm");
  }
}
