package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.parameter.NoParameters;

/** What the engine promises: repeatable counts, shared noise and work, and the stop rules. */
class SweepTest {
  private static final String LINK =
      """
      link:
        symbol-rate: 1 GBd
        frame: 256
        modulation: {type: qam, order: 16}
        channel:
          - {type: phase-noise, model: {type: wiener, linewidth: $linewidth}}
          - awgn
      variants:
        exact: {}
        simple: {demapper: max-log}
      sweep:
        linewidth: [1 kHz, 10 kHz]
        snr: 14..22 step 2
      metrics: [ber, bler, bmi]
      stop: {errors: 60, frames: 700}
      """;

  private Waveloom waveloom;

  @Type("counter")
  static final class Counter implements ChannelPlugin<NoParameters> {
    final AtomicInteger calls = new AtomicInteger();

    @Override
    public Channel create(NoParameters parameters, Wiring link) {
      return (signal, frame) -> {
        calls.incrementAndGet();
        return signal;
      };
    }
  }

  /** Destroys the first and last ten symbols, and says so. */
  @Type("frayed")
  static final class Frayed implements RecoveryPlugin<NoParameters> {
    @Override
    public Recovery create(NoParameters parameters, Wiring link) {
      return new Recovery() {
        @Override
        public Signal recover(Reception reception) {
          Signal in = reception.symbols();
          Signal out = in.withSamples(in.re().clone(), in.im().clone());
          for (int i = 0; i < fringe(); i++) {
            out.re()[i] *= -1;
            out.re()[out.length() - 1 - i] *= -1;
          }
          return out;
        }

        @Override
        public int fringe() {
          return 10;
        }
      };
    }
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  private static List<String> lines(Outcome run, String start) {
    List<String> lines = run.read("results.csv").lines().filter(l -> l.startsWith(start)).toList();
    assertTrue(!lines.isEmpty(), start);
    return lines;
  }

  @Test
  void filesAreTheSameOnOneTwoAndSevenThreads() {
    List<Outcome> runs =
        List.of("1", "2", "7").stream()
            .map(
                threads ->
                    waveloom.run(
                        "subthz-120",
                        "--threads=" + threads,
                        "--set=sweep.ebn0=9.8..10.6 step 0.4",
                        "--set=stop={errors: 25, frames: 75, floor: 0.1}"))
            .toList();
    for (String file : List.of("results.csv", "differences.csv", "summary.csv")) {
      assertEquals(runs.get(0).read(file), runs.get(1).read(file));
      assertEquals(runs.get(0).read(file), runs.get(2).read(file));
    }
    assertEquals(
        waveloom.runText(LINK, "--threads=1").read("results.csv"),
        waveloom.runText(LINK, "--threads=7").read("results.csv"));
  }

  @Test
  void aPointsCountsDependOnItsValuesAndNotOnTheRestOfTheRun() {
    Outcome whole = waveloom.runText(LINK);
    Outcome part =
        waveloom.runText(
            LINK, "--set=variants.exact=none", "--set=sweep={linewidth: 1e4 hz, snr: 18.0 dB}");
    assertEquals(lines(whole, "simple,10000,18,"), lines(part, "simple,"));
    assertNotEquals(
        whole.read("results.csv"), waveloom.runText(LINK, "--set=seed=2").read("results.csv"));
  }

  @Test
  void anInsertedEntryLeavesTheNoiseAloneAndASharedFrontRunsOnce() {
    Counter counter = new Counter();
    String limit = "--set=stop={frames: 50}";
    TestPlugin.with(
        counter,
        () ->
            assertEquals(
                waveloom.runText(LINK, limit).read("results.csv"),
                waveloom
                    .runText(LINK.replace("  channel:\n", "  channel:\n    - counter\n"), limit)
                    .read("results.csv")));
    assertEquals(2 * 5 * 50, counter.calls.get());
  }

  @Test
  void twoEntriesOfOneTypeDrawIndependentNoise() {
    Outcome.Row error =
        waveloom
            .runText(
                """
                link:
                  modulation: psk
                  channel:
                    - &jitter {type: phase-noise, model: {type: gaussian, variance: 0.01}}
                    - *jitter
                metrics: mse
                stop: {frames: 50}
                """)
            .result("mse");
    assertEquals(2 - 2 * Math.exp(-0.01), error.value(), 4 * error.standardError());
  }

  @Test
  void eachVariantAndPointStopsAtWhicheverLimitComesFirst() {
    for (Outcome.Row bler : waveloom.runText(LINK).rows("results.csv", "exact", "bler")) {
      double frames = bler.number("samples");
      long errors = Math.round(bler.value() * frames);
      assertTrue(frames == 700 || (errors >= 60 && errors <= 60 + frames / 32), bler.toString());
      assertTrue(frames <= 700);
    }
  }

  @Test
  void theFloorSkipsHigherPointsOfItsOwnCurveAndSaysSo() {
    List<Outcome.Row> all = waveloom.runText(LINK).rows("results.csv", "exact", "ber");
    Outcome run = waveloom.runText(LINK, "--set=stop.floor=1e-3");
    List<Outcome.Row> kept =
        all.stream()
            .filter(
                row ->
                    all.stream()
                        .noneMatch(
                            lower ->
                                lower.text("linewidth").equals(row.text("linewidth"))
                                    && lower.number("snr") < row.number("snr")
                                    && lower.value() < 1e-3))
            .toList();
    assertTrue(kept.size() < all.size());
    assertEquals(kept, run.exits(0, "exact: skipped", "floor").rows("results.csv", "exact", "ber"));
  }

  @Test
  void differencesArePairedOverTheFramesThatBothRan() {
    String[] point = {
      "--set=sweep={linewidth: 1 kHz, snr: 18}",
      "--set=variants.simple={channel: [{type: awgn, snr: 22}, awgn]}"
    };
    Outcome run = waveloom.runText(LINK, point);
    long exact = (long) run.result("exact", "bler").number("samples");
    long simple = (long) run.result("simple", "bler").number("samples");
    assertNotEquals(exact, simple);
    Outcome common =
        waveloom.runText(
            LINK, point[0], point[1], "--set=stop={frames: " + Math.min(exact, simple) + "}");
    Outcome.Row difference = run.rows("differences.csv", "simple", "bmi").get(0);
    assertEquals(
        common.result("simple", "bmi").value() - common.result("exact", "bmi").value(),
        difference.value(),
        1e-7);
  }

  @Test
  void pairingCancelsTheNoiseThatVariantsShare() {
    Outcome run = waveloom.runText(LINK, "--set=sweep={linewidth: 1 kHz, snr: 14}");
    double paired = run.rows("differences.csv", "simple", "bmi").get(0).standardError();
    assertTrue(paired < run.result("simple", "bmi").standardError() / 10);
  }

  @Test
  void aRecoverysFringeStaysOutOfMetricsAndCodewords() {
    String link =
        """
        link: {modulation: psk, frame: 120, recovery: frayed}
        variants: {plain: {}, coded: {code: {type: nr-ldpc, rate: 1/2}}}
        metrics: [raw-ber, ber]
        stop: {frames: 10}
        """;
    TestPlugin.with(
        new Frayed(),
        () -> {
          Outcome run = waveloom.runText(link).succeeds();
          for (String variant : List.of("plain", "coded")) {
            assertEquals(0, run.result(variant, "raw-ber").value());
            assertEquals(0, run.result(variant, "ber").value());
            assertEquals(10 * 100 * 2, run.result(variant, "raw-ber").number("samples"));
          }
        });
  }

  @Test
  void compareRunsEveryPluginThatFitsAndSaysWhyNotTheOthers() {
    Outcome run = waveloom.runText(LINK, "--set=variants=none", "--set=compare=demapper");
    run.exits(0, "pnd-lpn is not compared", "residual pilots", "neural is not compared");
    assertEquals(
        lines(waveloom.runText(LINK), "simple,").stream()
            .map(line -> line.replace("simple", "max-log"))
            .toList(),
        lines(run, "max-log,"));
    assertEquals("awgn", run.rows("results.csv").get(0).text("variant"));
  }

  @Test
  void compareReachesAKindThatIsNestedInAnother() {
    Outcome run =
        waveloom.runText(
            LINK, "--set=variants=none", "--set=link.carrier=30 GHz", "--set=compare=phase-noise");
    assertEquals(
        List.of("wiener", "pole-zero", "tr38803"),
        run.exits(0, "measured is not compared").rows("results.csv").stream()
            .map(row -> row.text("variant"))
            .distinct()
            .toList());
  }
}
