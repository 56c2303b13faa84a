package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finite data sets, pruning, and models that one variant takes from another. */
class DataSetTest {
  private static final String NETWORK =
      """
      link:
        frame: 1000
        modulation: {type: qam, order: 16}
        channel: [awgn]
        demapper: {type: neural, hidden: [24, 24]}
      variants:
        exact: {demapper: awgn}
        base:
          train:
            optimizer: {type: adam, learning-rate: {linear: [1e-4, 4e-3, 1e-4], cycles: 3}}
            data: {symbols: 32000, validation: 20 %}
            batch: 64 symbols
            epochs: 9
      sweep: {snr: 10}
      metrics: [bmi, operations]
      stop: {frames: 100}
      """;

  private static final String PRUNED =
      """
      --set=variants.pruned={demapper: {from: base, learn: true}, train: [
        {prune: 80 %, data: {symbols: 32000}, batch: 64 symbols, epochs: 6},
        {steps: 100, batch: 1}]}""";

  /** A network of some hundred weights, fitted to 25,000 symbols, loses up to 1/2 nat for each. */
  private static final double FITTING_LOSS = 0.5 * 772 / 25_600 / Math.log(2);

  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  private static byte[] model(Outcome run, String variant) throws IOException {
    return Files.readAllBytes(run.folder().resolve("models/" + variant + "/demapper.safetensors"));
  }

  @Test
  void aPrunedCopyStaysSparseNearsTheExactRateAndIsTheSameOnAnyThreads() throws IOException {
    String copy = "--set=variants.copy={demapper: {from: pruned}}";
    Outcome run = waveloom.runText(NETWORK, PRUNED, copy, "--threads=1").exits(0, "for 3600 steps");
    double exact = run.result("exact", "bmi").value();
    assertEquals(exact, run.result("base", "bmi").value(), FITTING_LOSS);
    assertEquals(exact, run.result("pruned", "bmi").value(), FITTING_LOSS);
    assertEquals(run.result("pruned", "bmi").value(), run.result("copy", "bmi").value());

    int weights = 2 * 24 + 24 * 24 + 24 * 4;
    assertEquals(2 * weights + 48, run.result("base", "operations").value());
    assertTrue(run.result("pruned", "operations").value() <= 2 * weights / 5 + 48);
    assertTrue(run.read("report.html").contains("validation"));

    Outcome threads = waveloom.runText(NETWORK, PRUNED, copy, "--threads=3");
    assertEquals(run.read("results.csv"), threads.read("results.csv"));
    assertArrayEquals(model(run, "pruned"), model(threads, "pruned"));
  }

  @Test
  void earlyStoppingEndsOnTheBestEpochOfASetThatIsLearnedByHeart() throws IOException {
    String small =
        "--set=variants.base.train={optimizer: {type: adam, learning-rate: 0.01, decay: none}, data: {symbols: 400, validation: 60 %%}, batch: 32 symbols, epochs: %d%s}";
    String rule = ", early-stopping: {patience: 20}";
    Outcome stopped = waveloom.runText(NETWORK, small.formatted(1000, rule)).succeeds();
    Outcome endless = waveloom.runText(NETWORK, small.formatted(400_000_000, rule)).succeeds();
    assertArrayEquals(model(stopped, "base"), model(endless, "base"));
    Outcome.Row byHeart =
        waveloom.runText(NETWORK, small.formatted(1000, "")).result("base", "bmi");
    assertTrue(stopped.result("base", "bmi").value() > byHeart.number("high"));
  }

  @Test
  void aTransmitterLearnsFromAFiniteSetOfFrames() {
    Outcome run =
        waveloom.runText(
            NETWORK,
            """
        --set=variants={qpsk: {modulation: {type: qam, order: 4}, demapper: awgn},
          learned: {modulation: {type: learned, order: 4}, demapper: awgn, train: {batch: 2, epochs: 30,
            optimizer: {type: adam, learning-rate: 0.05}, data: {symbols: 24000}}}}""",
            "--set=sweep.snr=5");
    Outcome.Row qpsk = run.exits(0, "for 270 steps").result("qpsk", "bmi");
    assertEquals(qpsk.value(), run.result("learned", "bmi").value(), 6 * qpsk.standardError());
  }

  @Test
  void retrainingMendsANetworkThatWasTrainedForLessNoise() {
    String[] options = {
      "--set=variants.base.train.draw={snr: 16}",
      "--set=variants.online={demapper: {from: base, retrain: {symbols: 7000, every: 100}}}",
      "--set=sweep={time: 0..70 step 7, snr: 8}",
      "--set=stop=none"
    };
    Outcome run = waveloom.runText(NETWORK, options).succeeds();
    List<Outcome.Row> exact = run.rows("results.csv", "exact", "bmi");
    List<Outcome.Row> base = run.rows("results.csv", "base", "bmi");
    List<Outcome.Row> online = run.rows("results.csv", "online", "bmi");
    assertEquals(base.get(0).value(), online.get(0).value());
    assertTrue(later(base) < later(exact) - 1);
    // Fitting 4 × 25 numbers to 7000 symbols costs half a nat each; as much again is allowed for
    // the features.
    assertEquals(later(exact), later(online), 100 / 7000.0 / Math.log(2));
  }

  private static double later(List<Outcome.Row> rows) {
    return rows.stream().skip(1).mapToDouble(Outcome.Row::value).average().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      variants.base.train.data=none | epochs needs a finite data set
      variants.base.train.steps=10 | epochs already sets the steps
      variants.base.train.batch=40 | data leaves only 25600
      variants.base.train.batch={linear: [1, 2]} | batches of one size
      variants.base.train.optimizer.learning-rate.cycles=0 | cycles is 0
      variants.base.train={data: {symbols: 9000, validation: 0}, early-stopping: {}} | set data.validation
      variants.x={modulation: {type: learned, order: 4}, demapper: awgn, train: {prune: 0.5}} | trains no network
      variants.exact={demapper: {from: base}} | move "base" above
      variants.x={demapper: {from: exact}} | trains no demapper
      variants.x={demapper: {from: base, memory: 1}} | memory is 0 there, but 1 here
      variants.x={demapper: {from: base}, modulation: {type: qam, order: 64}} | order is 16 there, but 64 here
      variants.x={demapper: {from: base}, modulation: {type: psk, order: 16}} | type is qam there, but psk here
      variants.x={demapper: {from: base, retrain: {every: 2}}} | 2 frames hold only 2000
      """)
  void settingsThatDoNotFitAreRefused(String setting, String cause) {
    waveloom.runText(NETWORK, "--set=" + setting).exits(2, cause);
  }
}
