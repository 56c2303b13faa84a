package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Constellation;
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
    assertEquals(-2e28 / Math.log(2), trace.value(bmi), 1e23);
  }

  @Test
  void gradientReachesLlrsAndProbabilities() {
    TestTrace given = qpsk(37, 1);
    float[] probabilities = {0.1f, 0.2f, 0.3f, 0.4f};
    GradientCheck.assertAdjoint(
        List.of(given.llrs[0], given.llrs[1], probabilities),
        5e-3,
        frame -> {
          TestTrace trace = new TestTrace(frame);
          trace.constellation = Constellation.wrap(given.constellation.points(), probabilities);
          trace.labels = given.labels;
          trace.llrs = given.llrs;
          return List.of(bmi.objective(trace));
        });
  }
}
