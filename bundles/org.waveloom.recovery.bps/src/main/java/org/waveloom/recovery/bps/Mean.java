package org.waveloom.recovery.bps;

import org.waveloom.api.Signal;
import org.waveloom.kernels.Elementwise;

/**
 * How weights on the test phases become one phase. Both means are functions of the weighted sum of
 * one point (x, y) for each test phase.
 */
public enum Mean {
  /** The angle of the sum of phasors, which has no seam. */
  CIRCULAR,

  /** The weighted mean of the angles, which fails where the weights straddle the range's ends. */
  LINEAR;

  /** Bounds the slope where phasors cancel. */
  private static final float LEAST_POWER = 1e-6f;

  float x(double testPhase, Range range) {
    return this == LINEAR ? 1 : (float) StrictMath.cos(range.sectors() * testPhase);
  }

  float y(double testPhase, Range range) {
    return (float) (this == LINEAR ? testPhase : StrictMath.sin(range.sectors() * testPhase));
  }

  /** Fills in the phase of each sum. */
  void estimate(Signal sums, Range range, float[] phases) {
    if (this == CIRCULAR) {
      Elementwise.atan2(sums.im(), sums.re(), phases);
    }
    for (int i = 0; i < phases.length; i++) {
      phases[i] = this == LINEAR ? sums.im()[i] / sums.re()[i] : phases[i] / range.sectors();
    }
  }

  /** Fills in the gradient by the sums. */
  void differentiate(Signal sums, Range range, float[] byPhases, Signal bySums) {
    for (int i = 0; i < byPhases.length; i++) {
      float x = sums.re()[i];
      float y = sums.im()[i];
      float divisor = this == LINEAR ? x * x : range.sectors() * (x * x + y * y + LEAST_POWER);
      bySums.re()[i] = -y * byPhases[i] / divisor;
      bySums.im()[i] = x * byPhases[i] / divisor;
    }
  }
}
