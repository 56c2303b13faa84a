package org.waveloom.shaping.fir;

import org.waveloom.api.Signal;
import org.waveloom.kernels.RandomStreams;

/** Test inputs of unit variance in each real number. */
final class Noise {
  private Noise() {}

  static float[] values(int length, long address) {
    float[] values = new float[length];
    RandomStreams.open(address).gaussians(values);
    return values;
  }

  static Signal signal(int length) {
    return Signal.of(values(length, 1), values(length, 2));
  }
}
