package org.waveloom.phasenoise;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.chain.PhaseNoisePlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/** White phase noise: an oscillator's floor, or what a tracker leaves. */
@Component
@Type("gaussian")
@Doc("An independent Gaussian phase for each sample.")
public final class Gaussian implements PhaseNoisePlugin<Gaussian.Parameters> {
  /** The parameters of {@code gaussian}. */
  public record Parameters(
      @Doc("The variance of each sample's phase, in square radians.") @Min(0) @Max(1000)
          double variance) {}

  @Override
  public PhaseNoise create(Parameters parameters, Wiring link) {
    float deviation = (float) Math.sqrt(parameters.variance());
    return (phase, frame) -> {
      frame.random().gaussians(phase);
      for (int i = 0; i < phase.length; i++) {
        phase[i] *= deviation;
      }
    };
  }
}
