package org.waveloom.api.optimizer;

import org.osgi.annotation.versioning.ProviderType;

/** One stage of training. Each step has its own batch of frames, the same for every evaluation. */
@ProviderType
public interface Problem {
  /** Returns all numbers being learned, in one array that the optimizer changes in place. */
  float[] position();

  /** Returns the number of steps done. */
  int step();

  /** Returns the number of steps in this stage. */
  int steps();

  /** Tells whether to go on. */
  boolean hasStepsLeft();

  /** Returns the mean loss on this step's frames at the present position. */
  double loss();

  /** Returns the gradient of that loss, in an array that is valid until the next call. */
  float[] gradient();

  /** Accepts the present position and moves on to the next step's frames. */
  void advance();

  /** Returns a seed for the optimizer's own randomness. */
  long seed();

  /** Returns the number of constraints. */
  int constraints();

  /** Adds a penalty for the constraints to the loss, from now on. */
  void penalize(Penalty penalty);

  /**
   * Makes an array part of every checkpoint, as it stands at {@link #advance()}. In a stage that is
   * resumed, the array is filled with what was saved. So an optimizer {@link Optimizer#keepsState()
   * that says so} calls this for the same arrays in the same order, before its first step.
   */
  default void keep(float[] state) {}

  /** Makes an array part of every checkpoint, as {@link #keep(float[])} does. */
  default void keep(double[] state) {}
}
