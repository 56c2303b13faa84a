package org.waveloom.modulation.learned;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Frame;
import org.waveloom.api.Tape;

/** The probabilities of the labels. */
sealed interface Distribution {
  /** Returns them under some conditions of the channel. */
  float[] at(float[] conditions, Frame frame);

  /** Returns the numbers that they are computed from. */
  List<Numbers> parts();

  /** Probabilities that never change. */
  record Given(float[] probabilities) implements Distribution {
    @Override
    public float[] at(float[] conditions, Frame frame) {
      return probabilities;
    }

    @Override
    public List<Numbers> parts() {
      return List.of();
    }
  }

  /**
   * p(label) in proportion to exp(factor(label) x number(label mod count)). With factors of 1 the
   * numbers are logits, repeated so that a label's first bits are fair; with one number and factors
   * of -|c|^2 it is the Maxwell-Boltzmann distribution.
   */
  record Softmax(Numbers numbers, double[] factors) implements Distribution {
    /** No label gets less than exp(-60) of the likeliest, so every logarithm stays finite. */
    private static final double LEAST_SCORE = -60;

    static Softmax ofLogits(Numbers logits, int order) {
      double[] ones = new double[order];
      Arrays.fill(ones, 1);
      return new Softmax(logits, ones);
    }

    @Override
    public float[] at(float[] conditions, Frame frame) {
      float[] values = numbers.at(conditions, frame);
      double[] weights = new double[factors.length];
      Arrays.setAll(weights, label -> factors[label] * values[label % values.length]);
      double most = Arrays.stream(weights).max().orElseThrow();
      Arrays.setAll(weights, label -> StrictMath.exp(Math.max(weights[label] - most, LEAST_SCORE)));
      double total = Arrays.stream(weights).sum();
      float[] probabilities = frame.floats(weights.length);
      for (int label = 0; label < weights.length; label++) {
        probabilities[label] = (float) (weights[label] / total);
      }
      Tape tape = frame.tape();
      if (tape.tracks(values)) {
        tape.record(
            probabilities,
            () -> addGradient(probabilities, tape.gradient(probabilities), tape.gradient(values)));
      }
      return probabilities;
    }

    private void addGradient(float[] probabilities, float[] byProbabilities, float[] byValues) {
      double mean =
          IntStream.range(0, factors.length)
              .mapToDouble(label -> (double) probabilities[label] * byProbabilities[label])
              .sum();
      for (int label = 0; label < factors.length; label++) {
        byValues[label % byValues.length] +=
            (float) (factors[label] * probabilities[label] * (byProbabilities[label] - mean));
      }
    }

    @Override
    public List<Numbers> parts() {
      return List.of(numbers);
    }
  }
}
