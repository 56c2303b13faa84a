package org.waveloom.metric;

import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Elementwise;

/** Arithmetic on complex samples, in loops simple enough for the compiler to vectorise. */
final class Signals {
  private Signals() {}

  /** Returns the sum of |x|^2. */
  static double energy(Signal signal) {
    return Elementwise.dot(signal.re(), signal.re()) + Elementwise.dot(signal.im(), signal.im());
  }

  /** Returns |x|^2 of each sample. */
  static float[] power(Signal signal, Frame frame) {
    float[] re = signal.re();
    float[] im = signal.im();
    float[] power = frame.floats(re.length);
    for (int i = 0; i < power.length; i++) {
      power[i] = re[i] * re[i] + im[i] * im[i];
    }
    return power;
  }

  /** Returns received - sent. */
  static Signal error(Signal received, Signal sent, Frame frame) {
    Signal error = frame.like(received);
    subtract(received.re(), sent.re(), error.re());
    subtract(received.im(), sent.im(), error.im());
    return error;
  }

  private static void subtract(float[] left, float[] right, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = left[i] - right[i];
    }
  }

  /** Adds a multiple of a signal to another of its length. */
  static void addScaled(Signal signal, double scale, Signal sum) {
    addScaled(signal, scale, sum, 0, signal.length());
  }

  /** Does the same at the indices {@code from} up to {@code to}. */
  static void addScaled(Signal signal, double scale, Signal sum, int from, int to) {
    addScaled(signal.re(), (float) scale, sum.re(), from, to);
    addScaled(signal.im(), (float) scale, sum.im(), from, to);
  }

  private static void addScaled(float[] values, float scale, float[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += scale * values[i];
    }
  }

  /** Multiplies each sample by its real gain, in place. */
  static void weigh(Signal signal, float[] gains) {
    weigh(signal.re(), gains);
    weigh(signal.im(), gains);
  }

  private static void weigh(float[] values, float[] gains) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= gains[i];
    }
  }

  /**
   * Returns the number of samples between a signal's transients.
   *
   * @throws SetupException if there are none
   */
  static int steadyLength(Signal signal) {
    int length = signal.length() - 2 * signal.ramp();
    if (length <= 0) {
      throw new SetupException(
          "a frame ends before its filter has settled: make link.frame longer than the filter");
    }
    return length;
  }
}
