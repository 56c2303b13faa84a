package org.waveloom.metric;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/** The instantaneous powers of some stretches of waveform, which share one mean. */
final class PowerSamples {
  private final List<Stretch> stretches;
  private final int length;
  private final double mean;

  /** The samples {@code from} up to {@code to} of a signal. */
  static final class Stretch {
    private final Signal signal;
    private final float[] power;
    private final int from;
    private final int to;

    private Stretch(Signal signal, float[] power, int from, int to) {
      this.signal = signal;
      this.power = power;
      this.from = from;
      this.to = to;
    }

    /** Returns the whole blocks of a length that lie between a signal's transients. */
    static List<Stretch> cut(Signal signal, int block, Frame frame) {
      float[] power = Signals.power(signal, frame);
      return IntStream.range(0, Signals.steadyLength(signal) / block)
          .map(index -> signal.ramp() + index * block)
          .mapToObj(from -> new Stretch(signal, power, from, from + block))
          .toList();
    }

    /** Returns all that lies between a signal's transients. */
    static Stretch steady(Signal signal, Frame frame) {
      return cut(signal, Signals.steadyLength(signal), frame).get(0);
    }

    /** Counts each power as a multiple of the mean power that the signal is expected to have. */
    void addTo(double[] histogram) {
      float scale = (float) (1 / (1 / signal.samplesPerSymbol() + signal.noiseVariance()));
      for (int i = from; i < to; i++) {
        PowerHistogram.add(power[i] * scale, histogram);
      }
    }

    private double energy() {
      return Elementwise.dot(signal.re(), signal.re(), from, to)
          + Elementwise.dot(signal.im(), signal.im(), from, to);
    }

    /** Returns the first index from {@code start} whose power reaches a floor, or the end. */
    private int next(int start, float floor) {
      for (int i = start; i < to; i++) {
        if (power[i] >= floor) {
          return i;
        }
      }
      return to;
    }
  }

  PowerSamples(List<Stretch> stretches) {
    this.stretches = stretches;
    int samples = 0;
    double energy = 0;
    for (Stretch stretch : stretches) {
      samples += stretch.to - stretch.from;
      energy += stretch.energy();
    }
    length = samples;
    mean = Math.max(energy / samples, Float.MIN_NORMAL);
  }

  int length() {
    return length;
  }

  double mean() {
    return mean;
  }

  float peak() {
    float peak = Float.MIN_NORMAL;
    for (Stretch stretch : stretches) {
      for (int i = stretch.from; i < stretch.to; i++) {
        if (stretch.power[i] > peak) {
          peak = stretch.power[i];
        }
      }
    }
    return peak;
  }

  boolean isTrackedBy(Tape tape) {
    return stretches.stream().anyMatch(stretch -> tape.tracks(stretch.signal));
  }

  /** Returns the sum of a function of the powers that reach a floor. */
  double sum(float floor, DoubleUnaryOperator term) {
    double sum = 0;
    for (Stretch stretch : stretches) {
      for (int i = stretch.next(stretch.from, floor);
          i < stretch.to;
          i = stretch.next(i + 1, floor)) {
        sum += term.applyAsDouble(stretch.power[i]);
      }
    }
    return sum;
  }

  /**
   * Adds the gradient of a function of power / mean to the signals' gradients.
   *
   * @param floor the least power on which the function depends, other than through the mean
   * @param byPower its derivative by such a power, with the mean held fixed
   */
  void addGradient(Tape tape, float floor, DoubleUnaryOperator byPower) {
    double byMean = 0;
    for (Stretch stretch : stretches) {
      Signal gradient = tape.gradient(stretch.signal);
      for (int i = stretch.next(stretch.from, floor);
          i < stretch.to;
          i = stretch.next(i + 1, floor)) {
        double slope = byPower.applyAsDouble(stretch.power[i]);
        Signals.addScaled(stretch.signal, 2 * slope, gradient, i, i + 1);
        byMean -= slope * stretch.power[i] / mean;
      }
    }
    for (Stretch stretch : stretches) {
      Signal gradient = tape.gradient(stretch.signal);
      Signals.addScaled(stretch.signal, 2 * byMean / length, gradient, stretch.from, stretch.to);
    }
  }
}
