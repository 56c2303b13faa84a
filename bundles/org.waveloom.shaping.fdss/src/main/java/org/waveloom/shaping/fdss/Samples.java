package org.waveloom.shaping.fdss;

import java.util.Arrays;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Elementwise;

/** Moves runs of complex samples. */
final class Samples {
  private Samples() {}

  static Signal zeros(int length) {
    return Signal.of(new float[length], new float[length]);
  }

  static void copy(Signal source, int from, Signal target, int to, int count) {
    System.arraycopy(source.re(), from, target.re(), to, count);
    System.arraycopy(source.im(), from, target.im(), to, count);
  }

  static void add(Signal source, int from, Signal target, int to, int count) {
    for (int i = 0; i < count; i++) {
      target.re()[to + i] += source.re()[from + i];
      target.im()[to + i] += source.im()[from + i];
    }
  }

  static void add(Signal source, Signal target) {
    Elementwise.add(source.re(), target.re(), source.length());
    Elementwise.add(source.im(), target.im(), source.length());
  }

  static boolean areZero(Signal signal, int from, int count) {
    float[] re = signal.re();
    float[] im = signal.im();
    return re[from] == 0
        && Elementwise.dot(re, re, from, from + count) + Elementwise.dot(im, im, from, from + count)
            == 0;
  }

  static void clear(Signal target, int from, int count) {
    Arrays.fill(target.re(), from, from + count, 0);
    Arrays.fill(target.im(), from, from + count, 0);
  }
}
