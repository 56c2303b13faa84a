package org.waveloom.pilots;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Pilots;
import org.waveloom.api.chain.PilotsPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * Pilot-symbol-assisted modulation: J. Cavers, "An analysis of pilot symbol assisted modulation for
 * Rayleigh fading channels", 1991. One QPSK pilot stands in the middle of each interval, so no
 * symbol at the ends of a frame is more than half an interval from a pilot. The pilots are
 * pseudo-random, since equal ones would put strong lines into the spectrum.
 */
@Component
@Type("psam")
@Doc("Single pseudo-random QPSK pilots at even distances.")
public final class Psam implements PilotsPlugin<Psam.Parameters> {
  /** The parameters of {@code psam}. */
  public record Parameters(
      @Doc("Symbols from one pilot to the next.") @Min(2) @Max(4096) @Default("50") int spacing,
      @Doc("A pilot's energy over the data's mean. Neither snr nor ebn0 charges it.")
          @Unit("dB")
          @Min(-20)
          @Max(20)
          @Default("0 dB")
          double boost,
      @Doc("Pilots until their sequence repeats; a frame is a whole number of such periods.")
          @Min(1)
          @Max(1024)
          @Default("16")
          int period) {}

  @Override
  public Pilots create(Parameters parameters, Wiring link) {
    float part = (float) Math.sqrt(StrictMath.pow(10, parameters.boost() / 10) / 2);
    byte[] bits = new byte[2 * parameters.period()];
    link.random().bits(bits);
    List<Group> tracking = new ArrayList<>();
    for (int pilot = 0; pilot < parameters.period(); pilot++) {
      float[] re = {bits[2 * pilot] == 0 ? part : -part};
      float[] im = {bits[2 * pilot + 1] == 0 ? part : -part};
      int position = pilot * parameters.spacing() + parameters.spacing() / 2;
      tracking.add(new Group(position, Signal.of(re, im)));
    }
    PilotLayout layout =
        new PilotLayout(parameters.period() * parameters.spacing(), 0, tracking, List.of());
    return () -> layout;
  }
}
