package org.waveloom.recovery.bps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Schedule;

/**
 * The search of {@link Bps} with a softmin of temperature T in place of the minimum:
 *
 * <pre>w(t) = exp(-D(t) / (T sum of D)), estimate = arg(sum of w(t) exp(j t)).</pre>
 *
 * <p>In a quadrant the phasors are exp(4 j t), and the angle is divided by 4. A. Rode, B. Geiger,
 * S. Chimmalgi and L. Schmalen, "End-to-end optimization of constellation shaping for Wiener phase
 * noise channels with a differentiable blind phase search", algorithm 1. The phasors, and the
 * division by the sum of D, follow the authors' code.
 */
@Component
@Type("soft-bps")
@Doc("A blind phase search with a gradient, for training; in the sweep it acts as bps.")
public final class SoftBps implements RecoveryPlugin<SoftBps.Parameters> {
  /** The search that runs outside training. */
  public enum Evaluation {
    REGULAR,
    SOFT
  }

  /** The parameters of {@code soft-bps}. */
  public record Parameters(
      @Doc(Search.PHASES) @Min(2) @Max(1024) Optional<Integer> phases,
      @Doc(Search.WINDOW) @Min(3) @Default("257") int window,
      @Doc(Search.RANGE) @Default("full") Range range,
      @Doc(Search.GENIE) @Default("false") boolean genie,
      @Doc("The softmin's temperature, as a share of the sum of all test phases' costs.")
          @Min(Temperature.LEAST)
          @Max(Temperature.MOST)
          @Default("{geometric: [2e-3, 2e-4]}")
          Schedule temperature,
      @Doc("Whether the temperature is trained, starting from its first value.") @Default("false")
          boolean learn,
      @Doc("A model's folder to load a trained temperature from.") Optional<Path> from,
      @Doc("How the weighted test phases are averaged.") @Default("circular") Mean mean,
      @Doc("The search that the sweep runs.") @Default("regular") Evaluation evaluate) {}

  @Override
  public Recovery create(Parameters parameters, Wiring link) {
    Search search =
        Search.of(
            parameters.phases(), parameters.window(), parameters.range(), parameters.genie(), link);
    return new SoftSearch(
        search, temperature(parameters, link), parameters.mean(), parameters.evaluate());
  }

  private static Temperature temperature(Parameters parameters, Wiring link) {
    if (parameters.from().isPresent()) {
      link.refuseIfSet("temperature", "from gives it, so remove one of the two");
      double loaded = Temperature.read(parameters.from().get());
      return parameters.learn() ? Temperature.trained(loaded, link) : Temperature.fixed(loaded);
    }
    if (!parameters.learn()) {
      return Temperature.scheduled(parameters.temperature());
    }
    if (link.isSet("temperature") && !parameters.temperature().isConstant()) {
      throw SetupException.at(
          "temperature",
          "a trained temperature follows no schedule: give one number to start from, or remove learn");
    }
    return Temperature.trained(parameters.temperature().at(0), link);
  }

  private record SoftSearch(
      Search search, Temperature temperature, Mean mean, Evaluation evaluation)
      implements Recovery {
    @Override
    public Signal recover(Reception reception) {
      Frame frame = reception.frame();
      if (frame.training().isEmpty() && evaluation == Evaluation.REGULAR) {
        return search.recover(reception);
      }
      Softmin softmin = new Softmin(search, mean, reception);
      return search.turnBack(reception, softmin.estimate(temperature.in(frame)));
    }

    @Override
    public int fringe() {
      return search.fringe();
    }

    @Override
    public void save(Path folder) throws IOException {
      temperature.save(folder);
    }
  }
}
