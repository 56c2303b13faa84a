package org.waveloom.channel.fibre;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * The filter exp(-j beta2 L omega^2 / 2), in the frequency domain. S. J. Savory, "Digital filters
 * for coherent optical receivers", Optics Express 16(2), 2008.
 */
@Component
@Type("dispersion-compensation")
@Doc("Undoes chromatic dispersion; by default all that the entries before it have left.")
public final class DispersionCompensation
    implements ChannelPlugin<DispersionCompensation.Parameters> {
  /** The parameters of {@code dispersion-compensation}. */
  public record Parameters(
      @Doc("The accumulated dispersion to undo.") @Unit("ps/nm") @Min(-1e7) @Max(1e7)
          Optional<Double> dispersion,
      @Doc("The wavelength at which dispersion is stated.")
          @Unit("nm")
          @Min(100)
          @Max(10_000)
          @Default("1550")
          double wavelength) {}

  @Override
  public Channel create(Parameters parameters, Wiring link) {
    double amount = amount(parameters, link);
    link.contribute(Dispersion.ACCUMULATED, -amount);
    return new Filter(
        new Dispersion(-amount, link.sampleRate()),
        new Dispersion(amount, link.sampleRate()),
        new Transforms());
  }

  private static double amount(Parameters parameters, Wiring link) {
    if (parameters.dispersion().isPresent()) {
      return Dispersion.groupDelayDispersion(
          parameters.dispersion().get(), parameters.wavelength());
    }
    link.refuseIfSet("wavelength", "the fibre's is used unless dispersion is set too");
    return link.contributed(Dispersion.ACCUMULATED)
        .orElseThrow(
            () ->
                new SetupException(
                    "dispersion-compensation has no fibre before it: move it behind one, or set"
                        + " dispersion, as in 5440 ps/nm"));
  }

  private record Filter(Dispersion inverse, Dispersion adjoint, Transforms transforms)
      implements Channel {
    @Override
    public Signal apply(Signal signal, Frame frame) {
      Signal out = filtered(signal, inverse, frame);
      Tape tape = frame.tape();
      if (tape.tracks(signal)) {
        tape.record(
            out,
            () ->
                Transforms.add(
                    filtered(tape.gradient(out), adjoint, frame), tape.gradient(signal)));
      }
      return out;
    }

    private Signal filtered(Signal signal, Dispersion dispersion, Frame frame) {
      Signal padded = Transforms.resized(signal, Transforms.paddedLength(signal.length()), frame);
      transforms.filter(padded, dispersion.response(padded.length()));
      return Transforms.resized(padded, signal.length(), frame);
    }
  }
}
