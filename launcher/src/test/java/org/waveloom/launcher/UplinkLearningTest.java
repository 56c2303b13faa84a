package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short trainings of windows. RRC has a PAPR of 6.18 dB at an extension of 24, and 4.10 at 48. */
class UplinkLearningTest {
  private static final String LINK =
      """
      link:
        frame: 10752
        modulation: {type: qam, order: 4}
        shaping: {type: dft-s-ofdm, extension: 24, fdss: polynomial}
        channel: [awgn]
      metrics: [{type: papr, per: block, ccdf: 1e-3}, snr-loss]
      stop: {frames: 625}
      """;

  @TempDir private Path folder;

  /** The paper gains 1.15 and 1.8 dB; a short training is allowed 0.15 dB less. */
  @Test
  void aSweepOverTheLimitGivesThePapersTradeOff() {
    Outcome outcome =
        new Waveloom(folder)
            .runText(
                LINK
                    + """
            train:
              optimizer:
                type: augmented-lagrangian
                inner: {type: adam, learning-rate: 5e-3, decay: cosine}
              objective: {type: papr, per: block, tail: 3 %}
              constraints: [{type: snr-loss, max: $loss}]
              batch: 1
              steps: 1500
            sweep: {snr: 9, loss: [0.1, 1]}
            """)
            .succeeds();
    double[] limits = {0.1, 1};
    double[] gains = {1.15, 1.8};
    for (int i = 0; i < limits.length; i++) {
      double gain = 6.18 - outcome.rows("results.csv", "default", "papr").get(i).value();
      assertTrue(gain > gains[i] - 0.15, "the gain is " + gain);
      assertTrue(outcome.rows("results.csv", "default", "snr-loss").get(i).value() <= limits[i]);
    }
  }

  /**
   * With the mean PAPR weighted 0.1 against the noise enhancement, NumPy gains 0.96 and loses 0.06.
   */
  @Test
  void thePapersWeightedLossLearnsThroughTheReceiver() {
    Outcome outcome =
        new Waveloom(folder)
            .runText(
                LINK
                    + """
            train:
              optimizer: {type: adam, learning-rate: 5e-3, decay: cosine}
              objective:
                - mse
                - {type: papr, per: block, weight: 0.05}
                - {type: auccdf, weight: 0.0025}
                - {type: flatness, weight: 0.001}
              batch: 1
              steps: 800
            sweep: {snr: 0}
            """)
            .succeeds();
    assertEquals(0.96, 6.18 - outcome.result("papr").value(), 0.15);
    assertEquals(0.06, outcome.result("snr-loss").value(), 0.04);
  }

  @Test
  void aSavedWindowLoadsAtAnotherExtensionAsAStageResamplesIt() {
    String wide = "link.shaping.extension=48";
    String scenario =
        LINK.replace("fdss: polynomial", "fdss: {type: polynomial, design: zero-isi}")
                .replace("625", "20")
            + "sweep: {snr: 9}\n";
    Outcome trained =
        new Waveloom(folder)
            .runText(
                scenario
                    + """
            train:
              link:
                shaping: {type: dft-s-ofdm, extension: 24, fdss: {type: polynomial, design: zero-isi}}
              objective: {type: papr, per: block}
              batch: 1
              steps: 50
            """,
                "--set",
                wide)
            .succeeds();
    Path model = trained.folder().resolve("models/default");
    Outcome loaded =
        new Waveloom(folder)
            .runText(
                scenario,
                "--set",
                wide,
                "--set",
                "link.shaping.fdss={type: polynomial, from: '" + model + "'}")
            .succeeds();
    assertEquals(trained.read("results.csv"), loaded.read("results.csv"));
    assertEquals(0, loaded.result("snr-loss").value(), 1e-5);
  }

  @Test
  void theAmplifierNeedsLessBackOffBehindALowerPapr() {
    Outcome outcome =
        new Waveloom(folder)
            .run(
                "uplink-amplifier",
                "--set",
                "variants.learned-1dB=none",
                "--set",
                "train.steps=600",
                "--set",
                "sweep.back-off=0..7",
                "--set",
                "stop.frames=3")
            .succeeds();
    double[] backOffs =
        Stream.of("pi2-bpsk", "learned-0.1dB", "rrc", "no-fdss")
            .mapToDouble(variant -> outcome.rows("summary.csv", variant, "aclr").get(0).value())
            .toArray();
    assertArrayEquals(Arrays.stream(backOffs).sorted().toArray(), backOffs);
    assertTrue(Arrays.stream(backOffs).allMatch(Double::isFinite));
  }
}
