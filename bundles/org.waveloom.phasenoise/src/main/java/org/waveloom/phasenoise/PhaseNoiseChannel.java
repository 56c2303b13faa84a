package org.waveloom.phasenoise;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.parameter.Doc;
import org.waveloom.kernels.Rotation;

/** One oscillator in the signal's path: y[n] = x[n] exp(j phase[n]). */
@Component
@Type("phase-noise")
@Doc("Turns each sample by an oscillator's phase, which is the same on all polarisations.")
public final class PhaseNoiseChannel implements ChannelPlugin<PhaseNoiseChannel.Parameters> {
  /** The parameters of {@code phase-noise}. */
  public record Parameters(@Doc("The oscillator.") PhaseNoise model) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    return new Mixer(parameters.model());
  }

  private record Mixer(PhaseNoise oscillator) implements Channel {
    @Override
    public Signal apply(Signal signal, Frame frame) {
      return applyToAll(List.of(signal), frame).get(0);
    }

    @Override
    public List<Signal> applyToAll(List<Signal> polarisations, Frame frame) {
      float[] phase = frame.floats(polarisations.get(0).length());
      oscillator.generate(phase, frame);
      return polarisations.stream().map(signal -> Rotation.apply(signal, phase, frame)).toList();
    }

    @Override
    public List<Figure> figures() {
      return oscillator.figures();
    }
  }
}
