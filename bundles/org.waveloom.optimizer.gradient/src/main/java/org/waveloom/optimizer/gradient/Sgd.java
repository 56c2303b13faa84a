package org.waveloom.optimizer.gradient;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.OptimizerPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Schedule;

/**
 * Stochastic gradient descent with a heavy ball: velocity = momentum * velocity + gradient, and the
 * position moves by -rate * velocity.
 *
 * <p>B. T. Polyak, "Some methods of speeding up the convergence of iteration methods", 1964.
 */
@Component
@Type("sgd")
@Doc("Stochastic gradient descent with momentum.")
public final class Sgd implements OptimizerPlugin<Sgd.Parameters> {
  /** The settings of {@code sgd}. */
  public record Parameters(
      @Doc("The step for each unit of gradient, as a number or a schedule.")
          @Min(0)
          @Default("0.01")
          Schedule learningRate,
      @Doc("The share of the velocity that is kept from step to step.")
          @Min(0)
          @Max(0.999)
          @Default("0.9")
          double momentum,
      @Doc(Decay.DOC) @Default("late") Decay decay) {}

  @Override
  public Optimizer create(Parameters parameters, Wiring link) {
    return new Descent(
        parameters.decay().applyTo(parameters.learningRate(), link),
        problem -> heavyBall((float) parameters.momentum(), Descent.memory(problem)));
  }

  private static Descent.Update heavyBall(float momentum, float[] velocity) {
    return (position, gradient, rate) -> {
      Descent.remember(velocity, momentum, gradient, 1);
      float step = (float) rate;
      for (int i = 0; i < position.length; i++) {
        position[i] -= step * velocity[i];
      }
    };
  }
}
