package org.waveloom.optimizer.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.util.MathArrays;
import org.waveloom.api.optimizer.Problem;

/**
 * A problem as the function that the library minimises. The library asks for its starting point and
 * then for one generation after another; after each, the problem advances to the new mean.
 */
final class Generations implements MultivariateFunction {
  /** Candidates nearer than this to the mean would round to the same floats. */
  private static final double LEAST_SPREAD = 1e-6;

  private final Problem problem;
  private final int population;
  private final List<Candidate> candidates = new ArrayList<>();
  private double[] mean;
  private double spread;
  private boolean started;

  private record Candidate(double[] point, double loss) {}

  Generations(Problem problem, int population) {
    this.problem = problem;
    this.population = population;
    float[] position = problem.position();
    mean = IntStream.range(0, position.length).mapToDouble(i -> position[i]).toArray();
  }

  int population() {
    return population;
  }

  /** Returns the mean of the distribution. */
  double[] mean() {
    return mean;
  }

  /** Returns the root mean square distance of the last generation from the mean, per number. */
  double spread() {
    return Math.max(spread, LEAST_SPREAD);
  }

  @Override
  public double value(double[] point) {
    if (!problem.hasStepsLeft()) {
      // The library takes this as the regular end of its search.
      throw new TooManyEvaluationsException(problem.steps());
    }
    double loss = lossAt(point);
    if (started) {
      candidates.add(new Candidate(point.clone(), loss));
    }
    started = true;
    if (candidates.size() == population) {
      endGeneration();
    }
    return loss;
  }

  /** A candidate without a finite loss ranks last. */
  private double lossAt(double[] point) {
    float[] position = problem.position();
    for (int i = 0; i < position.length; i++) {
      position[i] = (float) point[i];
    }
    double loss = problem.loss();
    return Double.isFinite(loss) ? loss : Float.MAX_VALUE;
  }

  /** The mean is evaluated last, so that the step's loss and violations are its own. */
  private void endGeneration() {
    candidates.sort(Comparator.comparingDouble(Candidate::loss));
    if (candidates.get(0).loss() < candidates.get(population - 1).loss()) {
      mean = recombined();
    }
    double squares = 0;
    for (Candidate candidate : candidates) {
      double distance = MathArrays.distance(candidate.point(), mean);
      squares += distance * distance;
    }
    spread = Math.sqrt(squares / population / mean.length);
    candidates.clear();
    lossAt(mean);
    problem.advance();
  }

  /** Weighs the better half by ln(parents + 1/2) - ln(rank), as the library does in private. */
  private double[] recombined() {
    int parents = population / 2;
    double[] sum = new double[mean.length];
    double total = 0;
    for (int rank = 1; rank <= parents; rank++) {
      double weight = StrictMath.log((parents + 0.5) / rank);
      sum = MathArrays.ebeAdd(sum, MathArrays.scale(weight, candidates.get(rank - 1).point()));
      total += weight;
    }
    return MathArrays.scale(1 / total, sum);
  }
}
