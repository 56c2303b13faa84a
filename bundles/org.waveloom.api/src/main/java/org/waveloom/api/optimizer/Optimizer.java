package org.waveloom.api.optimizer;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;

/**
 * Minimises a loss. Gradient descent reads:
 *
 * <pre>{@code
 * float[] position = problem.position();
 * while (problem.hasStepsLeft()) {
 *   float[] gradient = problem.gradient();
 *   for (int i = 0; i < position.length; i++) {
 *     position[i] -= rate * gradient[i];
 *   }
 *   problem.advance();
 * }
 * }</pre>
 */
@ConsumerType
public interface Optimizer extends Block {
  /** Moves the problem's position until no steps are left. It may be called for several stages. */
  void minimize(Problem problem);

  /** Tells whether it calls {@link Problem#gradient()}, so that every block must have one. */
  default boolean needsGradient() {
    return true;
  }

  /** Tells whether it calls {@link Problem#penalize}, without which constraints have no effect. */
  default boolean handlesConstraints() {
    return false;
  }

  /**
   * Tells whether all that it remembers from step to step is in arrays that it gave to {@link
   * Problem#keep(float[])}, so that a stage can resume at any step. Otherwise a resumed stage
   * starts again; if it needs no gradient, it is then told the saved losses, so that no frame runs
   * twice.
   */
  default boolean keepsState() {
    return false;
  }
}
