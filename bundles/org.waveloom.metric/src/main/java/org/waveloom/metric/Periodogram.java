package org.waveloom.metric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Fft;

/**
 * Welch's estimate of a power spectrum, in the order of the FFT and at no particular scale. Its
 * four-term Blackman-Harris window has side lobes below -92 dB.
 *
 * <p>F. J. Harris, "On the use of windows for harmonic analysis with the discrete Fourier
 * transform", Proc. IEEE 66(1), 1978.
 */
final class Periodogram {
  /** Fewer would smear a pulse's steep edge across the band's, by a decibel at 1024. */
  static final int BINS = 4096;

  /** A golden section of the window, so that it never stays in step with a waveform's blocks. */
  private static final int HOP = 2531;

  private static final double[] COSINE_TERMS = {0.35875, -0.48829, 0.14128, -0.01168};

  private final Fft fft = new Fft(BINS);
  private final Signal segment = Signal.of(new float[BINS], new float[BINS]);
  private final LastResult<float[]> window = new LastResult<>();

  /** Returns |H(f)|^2 of a filter. */
  float[] response(float[] taps) {
    clear();
    for (int n = 0; n < taps.length; n++) {
      segment.re()[n % BINS] += taps[n];
    }
    fft.forward(segment.re(), segment.im());
    float[] power = new float[BINS];
    addPower(power);
    return power;
  }

  /** Returns the spectrum of the steady parts of one frame's signals. */
  float[] estimate(List<Signal> signals, Frame frame) {
    float[] power = frame.floats(BINS);
    Arrays.fill(power, 0);
    for (Signal signal : signals) {
      int length = segmentLength(signal);
      float[] gains = window(length);
      for (int start : starts(signal, frame)) {
        transform(signal, start, length, gains);
        addPower(power);
      }
    }
    return power;
  }

  /** Adds to the signals' gradients, given the derivative of the loss by each bin's power. */
  void addGradient(List<Signal> signals, Frame frame, float[] byPower) {
    for (Signal signal : signals) {
      Signal gradient = frame.tape().gradient(signal);
      int length = segmentLength(signal);
      float[] gains = window(length);
      for (int start : starts(signal, frame)) {
        transform(signal, start, length, gains);
        Signals.weigh(segment, byPower);
        fft.inverse(segment.re(), segment.im());
        for (int n = 0; n < length; n++) {
          gradient.re()[start + n] += 2 * gains[n] * segment.re()[n];
          gradient.im()[start + n] += 2 * gains[n] * segment.im()[n];
        }
      }
    }
  }

  private static int segmentLength(Signal signal) {
    return Math.min(BINS, Signals.steadyLength(signal));
  }

  /** The first segment's place differs from frame to frame, so that all places count alike. */
  private static int[] starts(Signal signal, Frame frame) {
    int slack = Signals.steadyLength(signal) - segmentLength(signal);
    int first = Math.floorMod(frame.index() * (BINS - HOP), slack % HOP + 1);
    return IntStream.rangeClosed(0, slack / HOP)
        .map(index -> signal.ramp() + first + index * HOP)
        .toArray();
  }

  private void transform(Signal signal, int start, int length, float[] gains) {
    if (length < BINS) {
      clear();
    }
    System.arraycopy(signal.re(), start, segment.re(), 0, length);
    System.arraycopy(signal.im(), start, segment.im(), 0, length);
    Signals.weigh(segment, gains);
    fft.forward(segment.re(), segment.im());
  }

  private void clear() {
    Arrays.fill(segment.re(), 0);
    Arrays.fill(segment.im(), 0);
  }

  private void addPower(float[] power) {
    float[] re = segment.re();
    float[] im = segment.im();
    for (int bin = 0; bin < BINS; bin++) {
      power[bin] += re[bin] * re[bin] + im[bin] * im[bin];
    }
  }

  private float[] window(int length) {
    return window.get(() -> blackmanHarris(length), length);
  }

  private static float[] blackmanHarris(int length) {
    float[] gains = new float[BINS];
    for (int n = 0; n < length; n++) {
      double gain = 0;
      for (int term = 0; term < COSINE_TERMS.length; term++) {
        gain += COSINE_TERMS[term] * StrictMath.cos(2 * Math.PI * term * (n + 0.5) / length);
      }
      gains[n] = (float) gain;
    }
    return gains;
  }
}
