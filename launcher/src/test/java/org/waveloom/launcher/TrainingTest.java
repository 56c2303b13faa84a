package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Default;

/** Training from the command line: what it finds, what it saves, and how it fails. */
class TrainingTest {
  /** Four points in a trapezium, of which the best arrangement in white noise is QPSK. */
  private static final String POINTS =
      """
      link:
        frame: 512
        modulation: {type: learned, init: {type: file, path: start.txt}}
        channel: [awgn]
      train:
        optimizer: {type: adam, learning-rate: 0.02}
        batch: 2
        steps: 300
      sweep: {snr: 5}
      metrics: [bmi]
      stop: {frames: 400}
      """;

  private static final String WAVEFORM =
      """
      link:
        frame: 1024
        modulation: {type: learned, init: {type: qam, order: 16}}
        shaping: {type: learned-fir, init: {type: rrc, span: 8}}
        channel: [awgn]
        demapper: {type: neural, hidden: [16]}
      train:
        constraints:
          - {type: papr, max: 5 dB, samples: 8000}
          - {type: aclr, max: -35 dB}
        batch: 3
        steps: 600
        warm-up: 300
      sweep: {snr: 14}
      metrics: [bmi, papr, aclr]
      stop: {frames: 1000}
      """;

  private Waveloom waveloom;

  /** Copies its input with no adjoint, and returns NaN from some share of training on. */
  @Type("opaque")
  static final class Opaque implements ChannelPlugin<Opaque.Parameters> {
    record Parameters(@Default("2") double failsAt) {}

    @Override
    public Channel create(Parameters parameters, Wiring link) {
      return (signal, frame) -> {
        Signal copy = signal.withSamples(signal.re().clone(), signal.im().clone());
        if (frame.training().orElse(0) >= parameters.failsAt()) {
          Arrays.fill(copy.re(), Float.NaN);
        }
        return copy;
      };
    }
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
    waveloom.write("start.txt", "-3 1\n-1 -1\n3 1\n1 -1\n");
  }

  /** Returns QPSK's information rate, by quadrature over one axis's LLR. */
  private static double qpsk(double decibels) {
    double mean = 2 * TextbookTest.linear(decibels);
    double loss = 0;
    for (int i = -800; i <= 800; i++) {
      double z = i / 100.0;
      loss += Math.exp(-z * z / 2) * Math.log1p(Math.exp(-mean - Math.sqrt(2 * mean) * z)) / 100;
    }
    return 2 * (1 - loss / Math.sqrt(2 * Math.PI) / Math.log(2));
  }

  private static void assertReachesQpsk(Outcome run) {
    Outcome.Row bmi = run.succeeds().result("bmi");
    assertEquals(qpsk(5), bmi.value(), 4 * bmi.standardError());
  }

  @Test
  void gradientDescentFindsTheBestFourPointsAndSaysWhatItTrains() {
    assertReachesQpsk(waveloom.runText(POINTS).exits(0, "modulation \"learned\" (8 numbers)"));
    assertReachesQpsk(
        waveloom.runText(POINTS, "--set=train.optimizer={type: sgd, learning-rate: 0.05}"));
  }

  @Test
  void schedulesAndBatchesInSymbolsFindThemToo() {
    assertReachesQpsk(
        waveloom.runText(
            POINTS,
            "--set=train.batch={linear: [200 symbols, 2000 symbols]}",
            "--set=train.optimizer.learning-rate={geometric: [0.03, 0.003]}"));
  }

  @Test
  void onlyEvolutionGetsPastABlockWithoutAGradient() {
    String channel = "--set=link.channel=[opaque, awgn]";
    TestPlugin.with(
        new Opaque(),
        () -> {
          waveloom
              .runText(POINTS, channel)
              .exits(2, "channel \"opaque\" has no gradient", "cma-es");
          assertReachesQpsk(
              waveloom.runText(
                  POINTS,
                  channel,
                  "--set=train={optimizer: {type: cma-es, sigma: 0.2}, steps: 100, batch: 16}"));
        });
    waveloom
        .runText(POINTS, "--set=train.objective=ber")
        .exits(2, "metric \"ber\" has no gradient");
  }

  @Test
  void limitsHoldOnFreshSamplesAndTheSavedModelIsTheSameOnAnyThreads() throws IOException {
    Outcome one = waveloom.runText(WAVEFORM, "--threads=1").exits(0, "warm-up of demapper");
    assertTrue(one.result("papr").value() < 5 && one.result("aclr").value() < -35);
    Outcome five = waveloom.runText(WAVEFORM, "--threads=5");
    assertEquals(one.read("results.csv"), five.read("results.csv"));
    Path model = one.folder().resolve("models/default");
    for (String file :
        List.of("constellation.csv", "tx-filter.csv", "rx-filter.csv", "demapper.safetensors")) {
      assertArrayEquals(
          Files.readAllBytes(model.resolve(file)),
          Files.readAllBytes(five.folder().resolve("models/default").resolve(file)));
    }
    assertTrue(one.read("report.html").contains("Training: aclr"));

    String loaded =
        """
        link:
          frame: 1024
          modulation: {type: learned, from: '%s'}
          shaping: {type: learned-fir, from: '%1$s'}
          channel: [awgn]
          demapper: {type: neural, from: '%1$s'}
        sweep: {snr: 14}
        metrics: [bmi]
        stop: {frames: 1000}
        """
            .formatted(model);
    assertEquals(one.result("bmi").value(), waveloom.runText(loaded).result("bmi").value(), 1e-5);
    waveloom.runText(loaded, "--set=train.steps=5").exits(2, "nothing to learn");
    waveloom
        .runText(loaded, "--set=train.steps=5", "--set=link.demapper.learn=true")
        .exits(0, "Training default: demapper \"neural\"");
    waveloom
        .runText(loaded, "--set=link.modulation={type: qam, order: 64}")
        .exits(2, "link.yaml:6: ", "neural", "16", "64");
  }

  @Test
  void aLimitThatIsNotMetIsReportedAndFailsTheRun() {
    Outcome run =
        waveloom.runText(
            WAVEFORM, "--set=train.steps=5", "--set=train.warm-up=0", "--set=stop.frames=2");
    assertTrue(run.exits(1, "papr <= 5 dB is not met").out().contains("NOT MET"));
  }

  @Test
  void aLimitAsAVariableGivesAModelForEachValue() {
    Outcome run =
        waveloom.runText(
            POINTS,
            "--set=link.modulation.init={type: qam, order: 16}",
            "--set=train={constraints: {type: papr, max: $limit}, batch: 2, steps: 500}",
            "--set=sweep={limit: [1.5 dB, none], snr: 14}",
            "--set=metrics=papr");
    List<Outcome.Row> peaks = run.succeeds().rows("results.csv");
    assertTrue(peaks.get(0).value() < 1.5 && peaks.get(1).value() > 2, peaks.toString());
    for (String model : List.of("limit=1.5", "limit=none")) {
      assertTrue(
          Files.exists(run.folder().resolve("models/default/" + model + "/constellation.csv")));
    }
  }

  @Test
  void stagesTrainOnTheirOwnLinksAndDraws() {
    Outcome run =
        waveloom.runText(
            POINTS,
            "--set=link.code={type: nr-ldpc, rate: 1/2}",
            """
            --set=train=[{steps: 300, batch: 2, optimizer: {type: adam, learning-rate: 0.02},
              link: {code: none, channel: {type: awgn, snr: $level}}, draw: {level: 4..6 dB}},
              {steps: 20, only: modulation}]""");
    assertReachesQpsk(run.exits(0, "stage 1 of", "stage 2 of"));
  }

  @Test
  void nanStopsTrainingNamesTheBlockAndKeepsTheLastGoodModel() {
    TestPlugin.with(
        new Opaque(),
        () -> {
          Outcome run =
              waveloom.runText(
                  POINTS,
                  "--set=link.channel=[{type: opaque, fails-at: 0.5}, awgn]",
                  "--set=train={optimizer: cma-es, steps: 20, batch: 1}",
                  "--set=variants={default: {}, fixed: {modulation: psk}}");
          run.exits(1, "channel \"opaque\" returned NaN", "last good model");
          assertFalse(run.read("models/default/constellation.csv").contains("NaN"));
          assertEquals(qpsk(5), run.result("fixed", "bmi").value(), 0.01);
        });
  }

  @Test
  void divergenceStopsTrainingAndNamesTheBlock() {
    waveloom
        .runText(
            POINTS,
            "--set=link.modulation=qam",
            "--set=link.demapper=neural",
            "--set=train.optimizer={type: sgd, learning-rate: 1}")
        .exits(1, "demapper \"neural\"", "last good model");
  }

  @Test
  void anOptimizerThatWouldIgnoreConstraintsIsRefused() {
    waveloom
        .runText(WAVEFORM, "--set=train.optimizer=adam")
        .exits(2, "would ignore the constraints", "augmented-lagrangian");
  }

  @Test
  void aVariantsNameCannotLeadOutOfTheModelsFolder() {
    Outcome run = waveloom.runText(POINTS, "--set=train.steps=2", "--set=variants={../up: {}}");
    assertTrue(Files.exists(run.succeeds().folder().resolve("models/%2E.%2Fup/constellation.csv")));
  }
}
