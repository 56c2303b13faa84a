package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.waveloom.api.Constellation;
import org.waveloom.metric.MaxwellBoltzmannFit.Value;
import org.waveloom.testing.TestWiring;

class MaxwellBoltzmannFitTest {
  private static double fit(Value value, double[] amplitudes, double... weights) {
    TestTrace trace = new TestTrace(0);
    trace.constellation = Constellation.of(amplitudes, new double[amplitudes.length], weights);
    TestWiring link = new TestWiring();
    link.constellation = trace.constellation;
    return trace.value(
        new MaxwellBoltzmannFit().create(new MaxwellBoltzmannFit.Parameters(value), link));
  }

  @Test
  void twoRingsGiveTheLogarithmOfTheirOddsOverTheirGap() {
    double[] pam = {-3, -1, 1, 3};
    assertEquals(Math.log(4) / (9 / 5.0 - 1 / 5.0), fit(Value.LAMBDA, pam, 1, 4, 4, 1), 1e-6);
    assertEquals(0, fit(Value.DIVERGENCE, pam, 1, 4, 4, 1), 1e-9);
    assertEquals(0, fit(Value.LAMBDA, pam, 1, 1, 1, 1));
  }

  @Test
  void oneRingDivergesByItsLackOfEntropy() {
    double entropy = 2 - 0.75 * Math.log(3) / Math.log(2);
    assertEquals(1 - entropy, fit(Value.DIVERGENCE, new double[] {-1, 1}, 1, 3), 1e-7);
  }
}
