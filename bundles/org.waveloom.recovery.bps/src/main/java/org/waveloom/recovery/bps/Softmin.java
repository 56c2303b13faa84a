package org.waveloom.recovery.bps;

import java.util.Arrays;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Reception;
import org.waveloom.kernels.Elementwise;

/**
 * One frame's way through the soft search and back. Tables have a row for each test phase, and the
 * loops along a row are simple enough for the JIT to vectorise.
 */
final class Softmin {
  /** Adding and subtracting this drops weights whose products would become denormal, and slow. */
  private static final float NEGLIGIBLE = 0x1p-20f;

  private final Search search;
  private final Mean mean;
  private final Reception reception;
  private final Frame frame;
  private final Distances distances;
  private final WindowSums windows;
  private final float[][] nearest;

  /** The costs D, and later the logarithms of the weights: (least D - D) x sharpness. */
  private final float[][] scores;

  private final float[][] weights;

  /** 1 / (temperature x the sum of D over the test phases). */
  private final float[] sharpness;

  private final Signal sums;

  Softmin(Search search, Mean mean, Reception reception) {
    this.search = search;
    this.mean = mean;
    this.reception = reception;
    frame = reception.frame();
    distances = new Distances(reception);
    windows = new WindowSums(search.window().length(), distances.length(), frame);
    nearest = new float[search.phases()][];
    scores = new float[search.phases()][];
    weights = new float[search.phases()][];
    sharpness = filled(windows.count(), 0);
    sums = Signal.of(filled(windows.count(), 0), filled(windows.count(), 0));
  }

  /**
   * Returns the estimate of each whole window.
   *
   * @param temperature one number, which the tape may track
   */
  float[] estimate(float[] temperature) {
    float[] least = measure(temperature[0]);
    for (int index = 0; index < search.phases(); index++) {
      score(least, sharpness, scores[index]);
      weights[index] = frame.floats(windows.count());
      Elementwise.exp(scores[index], weights[index]);
      dropNegligible(weights[index]);
      addScaled(weights[index], mean.x(search.testPhase(index), search.range()), sums.re());
      addScaled(weights[index], mean.y(search.testPhase(index), search.range()), sums.im());
    }
    float[] estimates = frame.floats(windows.count());
    mean.estimate(sums, search.range(), estimates);
    Tape tape = frame.tape();
    if (tracksDistances() || tape.tracks(temperature)) {
      tape.record(estimates, () -> addGradient(tape.gradient(estimates), temperature));
    }
    return estimates;
  }

  private boolean tracksDistances() {
    Tape tape = frame.tape();
    return tape.tracks(reception.symbols()) || tape.tracks(reception.constellation().points());
  }

  /** Fills in the costs and the sharpness, and returns the least cost of each window. */
  private float[] measure(float temperature) {
    float[] least = filled(windows.count(), Float.POSITIVE_INFINITY);
    float[] unused = frame.floats(windows.count());
    for (int index = 0; index < search.phases(); index++) {
      nearest[index] = distances.buffer();
      distances.measure(search.testPhase(index), nearest[index]);
      scores[index] = windows.copyOf(nearest[index]);
      Elementwise.add(scores[index], sharpness, sharpness.length);
      SearchLoops.FASTEST.keepLeast(scores[index], 0, least, unused, 0);
    }
    for (int i = 0; i < sharpness.length; i++) {
      sharpness[i] = 1 / (temperature * sharpness[i]);
    }
    return least;
  }

  private void addGradient(float[] byEstimates, float[] temperature) {
    Signal bySums = frame.like(sums);
    mean.differentiate(sums, search.range(), byEstimates, bySums);
    float[] byLogSharpness = filled(windows.count(), 0);
    for (int index = 0; index < search.phases(); index++) {
      float x = mean.x(search.testPhase(index), search.range());
      float y = mean.y(search.testPhase(index), search.range());
      turnIntoSlopes(weights[index], bySums.re(), x, bySums.im(), y);
      addProducts(weights[index], scores[index], byLogSharpness);
    }
    frame.tape().gradient(temperature)[0] -=
        (float) (Elementwise.sum(byLogSharpness) / temperature[0]);
    if (tracksDistances()) {
      addGradientByDistances(byLogSharpness, temperature[0]);
    }
  }

  /** A distance counts in every window that holds it, so the adjoint is again a sum of windows. */
  private void addGradientByDistances(float[] byLogSharpness, float temperature) {
    int margin = search.window().length() - 1;
    float[] byCosts = filled(windows.count() + 2 * margin, 0);
    WindowSums holders = new WindowSums(search.window().length(), byCosts.length, frame);
    for (int index = 0; index < search.phases(); index++) {
      float[] slopes = weights[index];
      turnIntoCostSlopes(slopes, byLogSharpness, temperature, sharpness);
      System.arraycopy(slopes, 0, byCosts, margin, slopes.length);
      distances.addGradient(search.testPhase(index), nearest[index], holders.of(byCosts));
    }
  }

  private float[] filled(int length, float value) {
    float[] values = frame.floats(length);
    Arrays.fill(values, value);
    return values;
  }

  private static void score(float[] least, float[] sharpness, float[] costs) {
    for (int i = 0; i < costs.length; i++) {
      costs[i] = (least[i] - costs[i]) * sharpness[i];
    }
  }

  private static void dropNegligible(float[] weights) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (weights[i] + NEGLIGIBLE) - NEGLIGIBLE;
    }
  }

  private static void addScaled(float[] values, float factor, float[] sums) {
    for (int i = 0; i < values.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static void addProducts(float[] left, float[] right, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += left[i] * right[i];
    }
  }

  /** Replaces each weight by the gradient by its score. */
  private static void turnIntoSlopes(float[] weights, float[] byX, float x, float[] byY, float y) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= byX[i] * x + byY[i] * y;
    }
  }

  /** A cost lowers its own score, and through the sum of costs the sharpness of all. */
  private static void turnIntoCostSlopes(
      float[] slopes, float[] byLogSharpness, float temperature, float[] sharpness) {
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = (-temperature * byLogSharpness[i] - slopes[i]) * sharpness[i];
    }
  }
}
