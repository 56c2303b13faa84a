package org.waveloom.optimizer.gradient;

import java.util.Arrays;
import java.util.List;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;

/**
 * The multipliers and stiffnesses of one stage.
 *
 * <p>A stage has a fixed number of rounds, however many steps it has. The update mu = max(0, mu +
 * rho v) of a round is spread over its steps, so that the loss never jumps. A stiffness grows only
 * when two rounds in a row missed its limit and the second came little nearer: the price of a
 * decibel differs a hundredfold between constraints, and a needlessly stiff penalty drowns the
 * objective's gradient.
 */
final class Multipliers implements Penalty {
  private static final int ROUNDS = 50;
  private static final double GROWTH = 1.5;
  private static final double ENOUGH_PROGRESS = 0.5;

  /** A multiplier that moves faster than the inner optimizer can answer overshoots. */
  private static final int LEAST_STEPS_PER_UPDATE = 20;

  private final int stepsPerRound;
  private final double[] multiplier;
  private final double[] stiffness;
  private final double[] thisRound;
  private final double[] lastRound;
  private int step;

  Multipliers(Problem problem, double firstStiffness) {
    int constraints = problem.constraints();
    step = problem.step();
    stepsPerRound = Math.max(1, problem.steps() / ROUNDS);
    multiplier = new double[constraints];
    stiffness = new double[constraints];
    thisRound = new double[constraints];
    lastRound = new double[constraints];
    Arrays.fill(stiffness, firstStiffness);
    List.of(multiplier, stiffness, thisRound, lastRound).forEach(problem::keep);
  }

  @Override
  public double cost(int constraint, double violation) {
    double price = slope(constraint, violation);
    double atLimit = multiplier[constraint];
    return (price * price - atLimit * atLimit) / (2 * stiffness[constraint]);
  }

  @Override
  public double slope(int constraint, double violation) {
    return Math.max(0, multiplier[constraint] + stiffness[constraint] * violation);
  }

  @Override
  public void observe(double[] violations) {
    step++;
    for (int constraint = 0; constraint < multiplier.length; constraint++) {
      double part = violations[constraint] / Math.max(stepsPerRound, LEAST_STEPS_PER_UPDATE);
      multiplier[constraint] = slope(constraint, part);
      thisRound[constraint] += violations[constraint];
      if (step % stepsPerRound == 0) {
        endRound(constraint);
      }
    }
  }

  private void endRound(int constraint) {
    double before = lastRound[constraint];
    if (before > 0 && thisRound[constraint] > ENOUGH_PROGRESS * before) {
      stiffness[constraint] *= GROWTH;
    }
    lastRound[constraint] = thisRound[constraint];
    thisRound[constraint] = 0;
  }
}
