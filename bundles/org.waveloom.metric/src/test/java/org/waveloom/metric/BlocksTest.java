package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Probe;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class BlocksTest {
  private final TestWiring link = new TestWiring();

  /** Three blocks of four samples, whose peaks are 1, 4 and 2 times their means. */
  private final Signal waveform =
      Signal.of(new float[] {1, 1, 1, 1, 0, 3, 0, 0, 2, 0, 2, 0}, new float[12]).withSampling(2, 0);

  private Metric papr(Probe at, double tail) {
    return new Papr()
        .create(new Papr.Parameters(0, Papr.Per.BLOCK, Optional.empty(), at, 0, tail), link);
  }

  private Metric auccdf(int block) {
    return new Auccdf().create(new Auccdf.Parameters(Optional.of(block), Probe.SHAPING), link);
  }

  private static TestTrace trace(TestFrame frame, Signal waveform) {
    TestTrace trace = new TestTrace(frame);
    trace.waveform = waveform;
    return trace;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0.67, 1.5", "0.33, 2", "0.001, 2"})
  void theObjectiveIsTheMeanOfTheTailOfTheShapingsBlocks(double tail, double octaves) {
    link.contribute("block-duration", 2);
    float[] objective = papr(Probe.SHAPING, tail).objective(trace(new TestFrame(0), waveform));
    assertEquals(octaves * 10 * Math.log10(2), objective[0], 1e-5);
  }

  @Test
  void anUnknownBlockLengthIsRefusedAtWiring() {
    assertThrows(SetupException.class, () -> papr(Probe.SHAPING, 1));
    link.contribute("block-duration", 2);
    assertThrows(SetupException.class, () -> papr(Probe.RECEIVER, 1));
  }

  @Test
  void theAreaIsTheSumOverEveryLevel() {
    double expected = 0;
    for (double ratio : new double[] {1, 4, 2}) {
      for (int level = 0; level <= 200; level++) {
        expected += 1 / (1 + Math.exp(-100 * (10 * Math.log10(ratio) - 0.05 * level))) / 3;
      }
    }
    TestTrace trace = trace(new TestFrame(0), waveform);
    assertEquals(expected, trace.value(auccdf(4)), 1e-6);
    assertEquals(expected, auccdf(4).objective(trace)[0], 1e-4);
  }

  @Test
  void theAreaEndsAtTenDecibels() {
    Signal pulse = Signal.of(new float[100], new float[100]);
    pulse.re()[0] = 1;
    assertEquals(201, trace(new TestFrame(0), pulse).value(auccdf(100)));
  }

  @Test
  void theAreaAndTheTailHaveGradients() {
    link.contribute("block-duration", 16);
    Signal signal =
        Signal.of(
                new float[] {1, 0.2f, -0.5f, 0.3f, 0.1f, 0.9f, 0.4f, 0},
                new float[] {0.3f, 0.1f, 0, 0.6f, 0.2f, -0.8f, 0, 0.1f})
            .withSampling(0.25, 0);
    for (Metric metric : List.of(auccdf(4), papr(Probe.SHAPING, 0.5))) {
      GradientCheck.assertAdjoint(
          List.of(signal.re(), signal.im()),
          2e-4,
          frame -> List.of(metric.objective(trace(frame, signal))));
    }
  }
}
