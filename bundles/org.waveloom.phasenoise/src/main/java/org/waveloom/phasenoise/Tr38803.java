package org.waveloom.phasenoise;

import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.chain.PhaseNoisePlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;

/**
 * The phase-locked loops of 3GPP TR 38.803, section 6.1.11. The reference and the loop make the
 * noise up to the loop's bandwidth, and two terms of the VCO make it above. Each part is FOM
 * fc<sup>2</sup> / P times (1 + (f / fz)<sup>k</sup>) / (1 + f<sup>k</sup>), with the figure of
 * merit FOM, the carrier fc, and the power P in mW.
 */
@Component
@Type("tr38803")
@Doc("A phase-locked loop of 3GPP TR 38.803, at the link's carrier.")
public final class Tr38803 implements PhaseNoisePlugin<Tr38803.Parameters> {
  private static final double NO_ZERO = Double.POSITIVE_INFINITY;

  /** The parameters of {@code tr38803}. */
  public record Parameters(
      @Doc("Model 1, of user equipment, or model 2, of a base station.") @Default("ue1")
          Preset preset) {}

  /** The models of the report. */
  public enum Preset {
    UE1,
    BS2
  }

  private record Part(double meritDb, double milliwatts, double zero, int slope) {
    /** Returns the density at a carrier of 1 Hz. */
    double densityAt(double offset) {
      return Spectrum.fromDecibels(meritDb)
          / milliwatts
          * (1 + StrictMath.pow(offset / zero, slope))
          / (1 + StrictMath.pow(offset, slope));
    }
  }

  private record Loop(double bandwidth, Part reference, Part pll, Part vcoWhite, Part vcoFlicker) {
    double densityAt(double offset) {
      return offset <= bandwidth
          ? reference.densityAt(offset) + pll.densityAt(offset)
          : vcoWhite.densityAt(offset) + vcoFlicker.densityAt(offset);
    }
  }

  @Override
  public PhaseNoise create(Parameters parameters, Wiring link) {
    return new SpectralOscillator(spectrum(parameters.preset(), link.carrier()), link.sampleRate());
  }

  static Spectrum spectrum(Preset preset, double carrier) {
    Loop loop =
        switch (preset) {
          case UE1 ->
              new Loop(
                  187e3,
                  new Part(-215, 10, NO_ZERO, 2),
                  new Part(-240, 20, 10e3, 1),
                  new Part(-175, 20, 50.3e6, 2),
                  new Part(-130, 20, NO_ZERO, 3));
          case BS2 ->
              new Loop(
                  112e3,
                  new Part(-240, 10, NO_ZERO, 2),
                  new Part(-245, 20, 10e3, 1),
                  new Part(-187, 50, 8e6, 2),
                  new Part(-130, 50, NO_ZERO, 3));
        };
    String name = "tr38803 " + preset.name().toLowerCase(Locale.ROOT);
    return new Spectrum(name, loop::densityAt).multipliedBy(carrier);
  }
}
