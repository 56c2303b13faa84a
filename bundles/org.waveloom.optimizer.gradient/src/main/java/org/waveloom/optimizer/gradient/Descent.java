package org.waveloom.optimizer.gradient;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Problem;

/**
 * The loop that all gradient methods share.
 *
 * @param learningRate the rate as a function of the share of the stage that is done
 * @param start makes the update rule of one stage
 */
record Descent(DoubleUnaryOperator learningRate, Function<Problem, Update> start)
    implements Optimizer {
  /** Adding and subtracting this rounds away denormal numbers, which are very slow. */
  private static final float TINY = 1e-20f;

  /** An update rule, with what it remembers of earlier steps. */
  interface Update {
    /** Moves the position by one step. */
    void apply(float[] position, float[] gradient, double rate);
  }

  @Override
  public void minimize(Problem problem) {
    float[] position = problem.position();
    Update update = start.apply(problem);
    while (problem.hasStepsLeft()) {
      double rate = learningRate.applyAsDouble((double) problem.step() / problem.steps());
      update.apply(position, problem.gradient(), rate);
      problem.advance();
    }
  }

  @Override
  public boolean keepsState() {
    return true;
  }

  /** Returns a zero for each number being learned, or what a checkpoint holds in its place. */
  static float[] memory(Problem problem) {
    float[] memory = new float[problem.position().length];
    problem.keep(memory);
    return memory;
  }

  /** Sets {@code memory} to {@code kept * memory + weight * gradient}. */
  static void remember(float[] memory, float kept, float[] gradient, float weight) {
    for (int i = 0; i < memory.length; i++) {
      memory[i] = (kept * memory[i] + weight * gradient[i] + TINY) - TINY;
    }
  }
}
