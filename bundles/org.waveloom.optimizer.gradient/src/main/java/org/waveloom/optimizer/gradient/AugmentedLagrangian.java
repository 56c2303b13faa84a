package org.waveloom.optimizer.gradient;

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

/**
 * The method of multipliers for inequalities. A frame's violation v adds (max(0, mu + rho v)^2 -
 * mu^2) / (2 rho) to its loss, with a multiplier mu and a stiffness rho for each constraint.
 *
 * <p>R. T. Rockafellar, "The multiplier method of Hestenes and Powell applied to convex
 * programming", J. Optim. Theory Appl. 12(6), 1973.
 */
@Component
@Type("augmented-lagrangian")
@Doc("Makes another optimizer keep to the constraints, by penalties that adapt to each of them.")
public final class AugmentedLagrangian implements OptimizerPlugin<AugmentedLagrangian.Parameters> {
  /** The settings of {@code augmented-lagrangian}. */
  public record Parameters(
      @Doc("The optimizer that minimises the loss with its penalties.") @Default("adam")
          Optimizer inner,
      @Doc(
              "The first stiffness of each penalty, in units of the loss per squared decibel; it grows while a limit is missed.")
          @Above(0)
          @Default("0.003")
          double penalty) {}

  @Override
  public Optimizer create(Parameters parameters, Wiring link) {
    if (parameters.inner().handlesConstraints()) {
      throw SetupException.at(
          "inner", "the inner optimizer sets penalties of its own: use one such as adam or cma-es");
    }
    return new Constrained(parameters.inner(), parameters.penalty());
  }

  private record Constrained(Optimizer inner, double stiffness) implements Optimizer {
    @Override
    public void minimize(Problem problem) {
      problem.penalize(new Multipliers(problem, stiffness));
      inner.minimize(problem);
    }

    @Override
    public boolean needsGradient() {
      return inner.needsGradient();
    }

    @Override
    public boolean keepsState() {
      return inner.keepsState();
    }

    @Override
    public boolean handlesConstraints() {
      return true;
    }
  }
}
