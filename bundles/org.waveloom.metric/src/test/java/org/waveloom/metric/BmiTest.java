package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Constellation;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestWiring;

class BmiTest {
  private final Metric bmi = new Bmi().create(new NoParameters(), new TestWiring());

  private static TestTrace qpsk(int symbols, double noise) {
    TestTrace trace = TestTrace.noisy(Waveforms.qam(4), symbols, noise, 0);
    trace.llrs = new float[2][symbols];
    for (int i = 0; i < symbols; i++) {
      trace.llrs[0][i] = (float) (Math.sqrt(8) * trace.received.re()[i] / noise);
      trace.llrs[1][i] = (float) (Math.sqrt(8) * trace.received.im()[i] / noise);
    }
    return trace;
  }

  @Test
  void qpskCarriesOneBitAtTheLimitOfRateOneHalf() {
    int symbols = 100_000;
    double deviation = 1.2 / Math.sqrt(symbols);
    assertEquals(1, qpsk(symbols, Math.pow(10, -0.0187)).value(bmi), 4 * deviation);
  }

  @Test
  void itEqualsItsDefinition() {
    TestTrace trace = qpsk(1003, 0.5);
    double bits = 0;
    for (int i = 0; i < 1003; i++) {
      for (int bit = 0; bit < 2; bit++) {
        int sign = 2 * trace.constellation.bit(trace.labels[i], bit) - 1;
        bits += Math.log1p(Math.exp(-sign * trace.llrs[bit][i])) / Math.log(2);
      }
    }
    assertEquals(2 - bits / 1003, trace.value(bmi), 1e-6);
    assertEquals(2 - bits / 1003, bmi.objective(trace)[0], 1e-6);
  }

  @Test
  void hugeLlrsGiveTheEntropyOrCostTheirSize() {
    TestTrace trace = qpsk(100, 1e-30);
    assertEquals(2, trace.value(bmi), 1e-7);
    trace.llrs[0][0] *= -1;
    assertEquals(-2e28 / Math.log(2), trace.value(bmi), 2e22);
  }

  @Test
  void gradientReachesLlrs() {
    TestTrace given = qpsk(37, 1);
    GradientCheck.assertAdjoint(
        List.of(given.llrs[0], given.llrs[1]),
        5e-3,
        frame -> {
          TestTrace trace = new TestTrace(frame);
          trace.labels = given.labels;
          trace.llrs = given.llrs;
          return List.of(bmi.objective(trace));
        });
  }

  @Test
  void gradientByProbabilitiesHoldsTheEntropyAndEachLabelsCrossEntropy() {
    float[] probabilities = {0.25f, 0.75f};
    TestTrace trace = new TestTrace(0);
    trace.constellation =
        Constellation.wrap(Signal.of(new float[] {1, -1}, new float[2]), probabilities);
    trace.labels = new int[] {0, 1, 1, 1};
    trace.llrs = new float[][] {{0, 100, 100, 100}};
    trace.frame.tape().watch(probabilities);
    trace.frame.tape().gradient(bmi.objective(trace))[0] = 1;
    trace.frame.tape().backward();

    // Label 0 costs one bit and label 1 none, so the rate is H(p) - p, of slope log2(q / p) - 1.
    float[] gradient = trace.frame.tape().gradient(probabilities);
    assertEquals(Math.log(3) / Math.log(2) - 1, gradient[0] - gradient[1], 1e-6);
  }
}
