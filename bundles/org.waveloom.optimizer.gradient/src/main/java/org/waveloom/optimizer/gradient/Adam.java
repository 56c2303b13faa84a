package org.waveloom.optimizer.gradient;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.OptimizerPlugin;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Schedule;

/**
 * Moves each number by -rate * mean / (sqrt(mean square) + 1e-8), from running means of its
 * gradient that keep 0.9 and 0.999 of their past and are corrected for starting at zero.
 *
 * <p>D. P. Kingma and J. Ba, "Adam: a method for stochastic optimization", ICLR 2015, algorithm 1.
 */
@Component
@Type("adam")
@Doc("Gradient descent that scales each number's step by the size of its recent gradients.")
public final class Adam implements OptimizerPlugin<Adam.Parameters> {
  /** The settings of {@code adam}. */
  public record Parameters(
      @Doc("About the most that a number moves in a step, as a number or a schedule.")
          @Min(0)
          @Default("1e-3")
          Schedule learningRate,
      @Doc(Decay.DOC) @Default("late") Decay decay) {}

  @Override
  public Optimizer create(Parameters parameters, Wiring link) {
    return new Descent(parameters.decay().applyTo(parameters.learningRate(), link), Moments::new);
  }

  /** Each loop is small enough for the compiler to turn into vector code. */
  private static final class Moments implements Descent.Update {
    private static final float MEAN_KEPT = 0.9f;
    private static final float SQUARE_KEPT = 0.999f;
    private static final double EPSILON = 1e-8;

    /** Keeps the mean square of a vanishing gradient from becoming denormal, which is very slow. */
    private static final float LEAST_SQUARE = 1e-30f;

    private final float[] mean;
    private final float[] meanSquare;
    private int steps;

    Moments(Problem problem) {
      mean = Descent.memory(problem);
      meanSquare = Descent.memory(problem);
      steps = problem.step();
    }

    @Override
    public void apply(float[] position, float[] gradient, double rate) {
      steps++;
      Descent.remember(mean, MEAN_KEPT, gradient, 1 - MEAN_KEPT);
      rememberSquares(gradient);
      double meanBias = 1 - StrictMath.pow(MEAN_KEPT, steps);
      double rootBias = Math.sqrt(1 - StrictMath.pow(SQUARE_KEPT, steps));
      move(position, (float) (rate * rootBias / meanBias), (float) (EPSILON * rootBias));
    }

    private void rememberSquares(float[] gradient) {
      for (int i = 0; i < gradient.length; i++) {
        float square = gradient[i] * gradient[i] + LEAST_SQUARE;
        meanSquare[i] = SQUARE_KEPT * meanSquare[i] + (1 - SQUARE_KEPT) * square;
      }
    }

    private void move(float[] position, float step, float epsilon) {
      for (int i = 0; i < position.length; i++) {
        position[i] -= step * mean[i] / ((float) Math.sqrt(meanSquare[i]) + epsilon);
      }
    }
  }
}
