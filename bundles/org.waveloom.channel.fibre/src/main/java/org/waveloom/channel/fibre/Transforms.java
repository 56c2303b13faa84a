package org.waveloom.channel.fibre;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Elementwise;
import org.waveloom.kernels.Fft;

/**
 * One block's transforms. A frame is padded with zeros to a power of two and is then taken as
 * periodic. Plans are made at first use, since a sweep creates many blocks.
 */
final class Transforms {
  private final Map<Integer, Fft> plans = new HashMap<>();

  /** Returns the least power of two that holds so many samples. */
  static int paddedLength(int samples) {
    return samples <= 1 ? 1 : 2 * Integer.highestOneBit(samples - 1);
  }

  /** Returns a copy that is cut, or padded with zeros, to a length. */
  static Signal resized(Signal signal, int length, Frame frame) {
    return signal.withSamples(
        resized(signal.re(), length, frame), resized(signal.im(), length, frame));
  }

  private static float[] resized(float[] values, int length, Frame frame) {
    float[] copy = frame.floats(length);
    int kept = Math.min(length, values.length);
    System.arraycopy(values, 0, copy, 0, kept);
    Arrays.fill(copy, kept, length, 0);
    return copy;
  }

  /** Adds a signal to another of its length. */
  static void add(Signal values, Signal sums) {
    Elementwise.add(values.re(), sums.re(), sums.length());
    Elementwise.add(values.im(), sums.im(), sums.length());
  }

  /** Multiplies each sample by its own complex factor. The JIT vectorises this by itself. */
  static void multiply(float[] re, float[] im, float[] factorRe, float[] factorIm) {
    for (int i = 0; i < re.length; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * factorRe[i] - y * factorIm[i];
      im[i] = x * factorIm[i] + y * factorRe[i];
    }
  }

  void forward(Signal signal) {
    plans.computeIfAbsent(signal.length(), Fft::new).forward(signal.re(), signal.im());
  }

  void inverse(Signal signal) {
    plans.computeIfAbsent(signal.length(), Fft::new).inverse(signal.re(), signal.im());
  }

  /** Filters in place by a frequency response, which includes the factor 1 / length. */
  void filter(Signal signal, Signal response) {
    forward(signal);
    multiply(signal.re(), signal.im(), response.re(), response.im());
    inverse(signal);
  }
}
