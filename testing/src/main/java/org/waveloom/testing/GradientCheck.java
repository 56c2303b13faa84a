package org.waveloom.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Compares recorded adjoints with central differences. */
public final class GradientCheck {
  private static final int DIRECTIONS = 4;
  private static final double TOLERANCE = 0.01;

  /**
   * The loss's slope along one direction.
   *
   * @param input the position of the input that was moved
   * @param recorded the slope by the adjoint
   * @param measured the slope by central differences
   * @param norm the length of the adjoint's gradient by that input
   */
  public record Slope(int input, double recorded, double measured, double norm) {
    /** Tells whether the two agree to 1 % of the size that such a slope has. */
    public boolean agrees() {
      return Math.abs(recorded - measured) <= TOLERANCE * Math.max(norm, Math.abs(measured));
    }
  }

  private GradientCheck() {}

  /**
   * Checks the gradient of a random linear function of the outputs by each input, along the
   * gradient itself and along random directions, to 1 % of the size that such a slope has.
   *
   * @param inputs arrays that the forward pass reads; they are changed in place and restored
   * @param step the root mean square change of an input's elements
   * @param forward computes the outputs in the frame that it is given
   */
  public static void assertAdjoint(
      List<float[]> inputs, double step, Function<TestFrame, List<float[]>> forward) {
    for (Slope slope : slopes(inputs, step, forward)) {
      if (!(slope.norm() > 0 && slope.agrees())) {
        throw new AssertionError(slope);
      }
    }
  }

  /** Returns the slopes that {@link #assertAdjoint} judges. */
  public static List<Slope> slopes(
      List<float[]> inputs, double step, Function<TestFrame, List<float[]>> forward) {
    TestFrame frame = new TestFrame(0);
    inputs.forEach(frame.tape()::watch);
    Random weights = new Random(1);
    for (float[] output : forward.apply(frame)) {
      float[] seed = frame.tape().gradient(output);
      for (int i = 0; i < seed.length; i++) {
        seed[i] += (float) weights.nextGaussian();
      }
    }
    frame.tape().backward();
    Random random = new Random(2);
    List<Slope> slopes = new ArrayList<>();
    for (int which = 0; which < inputs.size(); which++) {
      float[] input = inputs.get(which);
      float[] gradient = frame.tape().gradient(input);
      double norm = Math.sqrt(dot(gradient, gradient));
      for (int trial = 0; trial < DIRECTIONS; trial++) {
        float[] direction = new float[input.length];
        for (int i = 0; i < direction.length; i++) {
          double along = gradient[i] / norm * Math.sqrt(input.length);
          direction[i] = (float) (trial == 0 && norm > 0 ? along : random.nextGaussian());
        }
        double measured =
            (loss(input, direction, step, forward) - loss(input, direction, -step, forward))
                / (2 * step);
        slopes.add(new Slope(which, dot(gradient, direction), measured, norm));
      }
    }
    return slopes;
  }

  private static double loss(
      float[] input, float[] direction, double step, Function<TestFrame, List<float[]>> forward) {
    float[] original = input.clone();
    for (int i = 0; i < input.length; i++) {
      input[i] += (float) (step * direction[i]);
    }
    Random weights = new Random(1);
    double loss = 0;
    for (float[] output : forward.apply(new TestFrame(0))) {
      for (float value : output) {
        loss += (double) value * (float) weights.nextGaussian();
      }
    }
    System.arraycopy(original, 0, input, 0, input.length);
    return loss;
  }

  private static double dot(float[] left, float[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += (double) left[i] * right[i];
    }
    return sum;
  }
}
