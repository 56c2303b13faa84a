package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.waveloom.kernels.Rotation;
import org.waveloom.testing.TestWiring;

class CycleSlipsTest {
  private static final int SYMBOLS = 1200;

  /** Counts the slips in a frame whose equal parts are off by these numbers of quarter turns. */
  private static double slips(int polarisations, double... quarterTurns) {
    TestTrace trace = TestTrace.noisy(Waveforms.qam(16), SYMBOLS, 0.05, 0);
    float[] phase = new float[SYMBOLS];
    for (int i = 0; i < SYMBOLS; i++) {
      phase[i] = (float) (quarterTurns[i * quarterTurns.length / SYMBOLS] * Math.PI / 2);
    }
    trace.received = Rotation.apply(trace.received, phase, trace.frame);
    TestWiring link = new TestWiring();
    link.polarisations = polarisations;
    return SYMBOLS * trace.value(new CycleSlips().create(new CycleSlips.Parameters(4, 32), link));
  }

  @Test
  void slipCountsOnceHoweverLongItLasts() {
    assertEquals(0, slips(1, 0), 1e-9);
    assertEquals(1, slips(1, 0, 1, 1, 1), 1e-9);
    assertEquals(3, slips(1, 0, 1, 2, 2, -1, -1), 1e-9);
  }

  @Test
  void errorThatHoversAtTheBorderIsNoSlip() {
    assertEquals(0, slips(1, 0, 0.45, 0.55, 0.45, 0.55, 0), 1e-9);
  }

  @Test
  void eachPolarisationBeginsAtZero() {
    assertEquals(1, slips(2, 0, 1, 0, 0), 1e-9);
    assertEquals(2, slips(2, 1, 1), 1e-9);
  }
}
