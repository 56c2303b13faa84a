package org.waveloom.optimizer.evolution;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.OptimizerPlugin;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;

/**
 * Draws candidates from a Gaussian, and moves its mean and covariance towards the better half. A
 * step is one generation, whose candidates all see the same frames.
 *
 * <p>N. Hansen, "The CMA evolution strategy: a tutorial", arXiv:1604.00772.
 */
@Component
@Type("cma-es")
@Doc("An evolution strategy that needs no gradient, for up to 1500 numbers.")
public final class CmaEs implements OptimizerPlugin<CmaEs.Parameters> {
  /** Beyond this, a full covariance takes more generations to learn than a stage has. */
  private static final int MOST_WITH_FULL_COVARIANCE = 100;

  /** The library sets up and multiplies square matrices even for a diagonal covariance. */
  private static final int MOST_NUMBERS = 1500;

  /** The settings of {@code cma-es}. */
  public record Parameters(
      @Doc("The standard deviation of the first candidates around the starting values.")
          @Above(0)
          @Default("0.05")
          double sigma,
      @Doc("The candidates in a step; 4 + 3 ln(numbers learned) if left out.") @Min(4)
          Optional<Integer> population) {}

  @Override
  public Optimizer create(Parameters parameters, Wiring link) {
    return new Strategy(parameters);
  }

  private record Strategy(Parameters parameters) implements Optimizer {
    @Override
    public boolean needsGradient() {
      return false;
    }

    /** The library stops at tolerances that cannot be set, so it is started again where it was. */
    @Override
    public void minimize(Problem problem) {
      int size = problem.position().length;
      if (size > MOST_NUMBERS) {
        throw new SetupException(
            "cma-es learns at most "
                + MOST_NUMBERS
                + " numbers, but this stage has "
                + size
                + ": train fewer blocks in it, or use adam");
      }
      int population = parameters.population().orElse(4 + (int) (3 * StrictMath.log(size)));
      RandomGenerator random = new Well19937c(problem.seed());
      double sigma = parameters.sigma();
      while (problem.hasStepsLeft()) {
        Generations generations = new Generations(problem, population);
        search(generations, sigma, random);
        sigma = Math.min(parameters.sigma(), generations.spread());
      }
    }
  }

  private static void search(Generations generations, double sigma, RandomGenerator random) {
    double[] start = generations.mean();
    double[] sigmas = new double[start.length];
    Arrays.fill(sigmas, sigma);
    int diagonalOnly = start.length > MOST_WITH_FULL_COVARIANCE ? 1 : 0;
    new CMAESOptimizer(Integer.MAX_VALUE, 0, true, diagonalOnly, 0, random, false, null)
        .optimize(
            new ObjectiveFunction(generations),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new CMAESOptimizer.Sigma(sigmas),
            new CMAESOptimizer.PopulationSize(generations.population()),
            SimpleBounds.unbounded(start.length),
            MaxEval.unlimited());
  }
}
