package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.chain.Received;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.launcher.Outcome.Row;

/** Frames in order, with state, under conditions that follow a schedule. */
class TimeTest {
  @TempDir Path folder;

  /** Adds to every sample the sum of its steps over all frames so far, this one included. */
  @Type("drift")
  public static final class Drift implements ChannelPlugin<Drift.Parameters> {
    public record Parameters(double step) {}

    @Override
    public Channel create(Parameters parameters, Wiring link) {
      float[] offset = link.remember("offset", new float[1]);
      return (Signal signal, Frame frame) -> {
        offset[0] += (float) parameters.step();
        float[] re = frame.floats(signal.length());
        for (int i = 0; i < re.length; i++) {
          re[i] = signal.re()[i] + offset[0];
        }
        return signal.withSamples(re, signal.im());
      };
    }
  }

  /** Decides BPSK with the wrong sign until it has been shown the labels of a frame. */
  @Type("pupil")
  public static final class Pupil implements DemapperPlugin<NoParameters> {
    @Override
    public Demapper create(NoParameters none, Wiring link) {
      float[] sign = link.remember("sign", new float[] {link.constellation().re()[0]});
      return new Demapper() {
        @Override
        public void demap(Received received, float[][] llrs) {
          for (int i = 0; i < llrs[0].length; i++) {
            llrs[0][i] = sign[0] * received.symbols().re()[i];
          }
        }

        @Override
        public void adapt(Received received, int[] labels) {
          sign[0] = received.symbols().re()[0] * (2 * labels[0] - 1);
        }
      };
    }
  }

  private static void assertValues(List<Row> rows, double tolerance, double... expected) {
    assertEquals(expected.length, rows.size(), rows.toString());
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], rows.get(i).value(), tolerance * expected[i], rows.toString());
    }
  }

  @Test
  void stateCarriesOverFromFrameToFrameWhileAParameterFollowsItsSchedule() {
    String scenario =
        """
        link: {modulation: qam, frame: 64, channel: {type: drift, step: $step}}
        sweep: {time: 0..6 step 2, step: {steps: [1, -0.5]}}
        metrics: mse
        """;
    TestPlugin.with(
        new Drift(),
        () -> {
          Outcome one = new Waveloom(folder).runText(scenario, "--threads=1").succeeds();
          Outcome many = new Waveloom(folder).runText(scenario, "--threads=5").succeeds();
          // The offsets are 1, 2; 3, 4; 3.5, 3; 2.5, 2.
          assertValues(one.rows("results.csv"), 1e-5, 2.5, 12.5, 10.625, 5.125);
          assertEquals(one.read("results.csv"), many.read("results.csv"));
        });
  }

  @Test
  void withoutATimeAxisEachPointStartsAnew() {
    String scenario =
        """
        link: {modulation: qam, frame: 64, channel: {type: drift, step: $step}}
        sweep: {step: [1, 2]}
        metrics: mse
        stop: {frames: 100}
        """;
    double meanSquare = 101 * 201 / 6.0;
    TestPlugin.with(
        new Drift(),
        () -> {
          Outcome run = new Waveloom(folder).runText(scenario, "--threads=3").succeeds();
          assertValues(run.rows("results.csv"), 1e-5, meanSquare, 4 * meanSquare);
        });
  }

  @Test
  void aDemapperSeesAFramesLabelsOnlyAfterItHasDemappedIt() {
    String scenario =
        """
        link: {modulation: {type: psk, order: 2}, demapper: pupil}
        sweep: {time: 0..2}
        """;
    TestPlugin.with(
        new Pupil(),
        () -> assertValues(new Waveloom(folder).runText(scenario).rows("results.csv"), 0, 1, 0, 0));
  }

  @Test
  void theNoiseFollowsItsSchedule() {
    Outcome run =
        new Waveloom(folder)
            .runText(
                """
                link: {modulation: qam, channel: awgn, frame: 10000}
                sweep: {time: 0..20 step 10, snr: {linear: [20, 0]}}
                metrics: mse
                """)
            .succeeds();
    double[] variances =
        Arrays.stream(new double[] {20, 10, 0}).map(dB -> Math.pow(10, -dB / 10)).toArray();
    assertValues(run.rows("results.csv"), 4 / Math.sqrt(1e5), variances);
  }

  @Test
  void unevenTimesAndAStopRuleAreRefused() {
    Waveloom waveloom = new Waveloom(folder);
    waveloom
        .runText("{link: {modulation: qam}, sweep: {time: [0, 1, 5]}}")
        .exits(2, "link.yaml:1: time counts frames");
    waveloom
        .runText("{link: {modulation: qam}, sweep: {time: 0..3}, stop: {frames: 5}}")
        .exits(2, "stop would have no effect");
  }
}
