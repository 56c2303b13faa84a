package org.waveloom.shaping.fdss;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Fdss;
import org.waveloom.kernels.Elementwise;

/**
 * One frame's window F, scaled to unit energy per symbol, and what follows from it. G is the sum of
 * F^2 over the copies of a bin, and so has a mean of 1.
 */
final class Window {
  /**
   * A G this low, -80 dB, is a null. One that appears in training is divided by as if it were this.
   */
  private static final double LEAST_POWER = 1e-8;

  private final Grid grid;
  private final Frame frame;
  private final Tape tape;
  private final float[] gains;
  private final double[] inversePower;

  Window(Fdss fdss, Grid grid, Frame frame) {
    this.grid = grid;
    this.frame = frame;
    tape = frame.tape();
    gains = normalised(fdss.gains(grid.subcarriers(), grid.extension(), frame));
    inversePower = overCopies(gains, gains);
    Arrays.setAll(inversePower, bin -> 1 / Math.max(inversePower[bin], LEAST_POWER));
  }

  /** Returns F. */
  float[] gains() {
    return gains;
  }

  /** Returns F / G, the receiver's weight for each subcarrier. */
  float[] combining() {
    float[] weights = frame.floats(gains.length);
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (float) (gains[k] * inversePower[grid.bin(k)]);
    }
    return derived(
        weights,
        () -> {
          float[] byWeight = tape.gradient(weights);
          double[] along = overCopies(byWeight, weights);
          float[] byGain = tape.gradient(gains);
          for (int k = 0; k < byGain.length; k++) {
            int bin = grid.bin(k);
            byGain[k] += (float) (byWeight[k] * inversePower[bin] - 2 * weights[k] * along[bin]);
          }
        });
  }

  /** Returns one number: the mean of 1 / G, which is at least 1. */
  float[] noiseEnhancement() {
    float[] factor = {(float) Math.max(1, Arrays.stream(inversePower).sum() / grid.symbols())};
    return derived(
        factor,
        () -> {
          double slope = -2.0 * tape.gradient(factor)[0] / grid.symbols();
          float[] byGain = tape.gradient(gains);
          for (int k = 0; k < byGain.length; k++) {
            double inverse = inversePower[grid.bin(k)];
            byGain[k] += (float) (slope * gains[k] * inverse * inverse);
          }
        });
  }

  /** Returns each bin's share of the received noise. */
  float[] noiseShares() {
    double total = Arrays.stream(inversePower).sum();
    float[] shares = frame.floats(inversePower.length);
    for (int bin = 0; bin < shares.length; bin++) {
      shares[bin] = (float) (inversePower[bin] / total);
    }
    return shares;
  }

  /** Returns F where data has no copy. */
  float[] passband() {
    int edge = 2 * grid.extension();
    float[] middle = frame.floats(gains.length - 2 * edge);
    System.arraycopy(gains, edge, middle, 0, middle.length);
    return derived(
        middle,
        () -> {
          float[] byMiddle = tape.gradient(middle);
          float[] byGain = tape.gradient(gains);
          for (int i = 0; i < byMiddle.length; i++) {
            byGain[edge + i] += byMiddle[i];
          }
        });
  }

  /** Returns the first subcarrier of the data that the receiver cannot recover. */
  OptionalInt firstNull() {
    return IntStream.range(grid.extension(), grid.extension() + grid.symbols())
        .filter(subcarrier -> !(inversePower[grid.bin(subcarrier)] < 1 / LEAST_POWER))
        .findFirst();
  }

  private float[] derived(float[] values, Runnable adjoint) {
    if (tape.tracks(gains)) {
      tape.record(values, adjoint);
    }
    return values;
  }

  private double[] overCopies(float[] left, float[] right) {
    double[] sums = new double[grid.symbols()];
    for (int k = 0; k < left.length; k++) {
      sums[grid.bin(k)] += (double) left[k] * right[k];
    }
    return sums;
  }

  private float[] normalised(float[] free) {
    double energy = Arrays.stream(overCopies(free, free)).sum();
    double scale = energy > 0 ? Math.sqrt(grid.symbols() / energy) : 0;
    float[] scaled = frame.floats(free.length);
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = (float) (scale * free[k]);
    }
    if (tape.tracks(free)) {
      tape.record(
          scaled,
          () -> {
            float[] byGain = tape.gradient(scaled);
            double along = Elementwise.dot(scaled, byGain) / grid.symbols();
            float[] byFree = tape.gradient(free);
            for (int k = 0; k < byFree.length; k++) {
              byFree[k] += (float) (scale * (byGain[k] - along * scaled[k]));
            }
          });
    }
    return scaled;
  }
}
