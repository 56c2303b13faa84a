package org.waveloom.phasenoise;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.chain.PhaseNoisePlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * The multi-pole/zero model of 3GPP TR 38.803, section 6.1.10: L(f) = L0 times the product of 1 +
 * (f / fz)<sup>az</sup> over the zeros, divided by that of 1 + (f / fp)<sup>ap</sup> over the
 * poles.
 *
 * <p>The LMX2595 is Table II of Marasinghe et al., "Waveform learning under phase noise impairment
 * for sub-THz communications". Its first zero is printed there as 3e-6 Hz; 30 kHz is what fits the
 * data sheet.
 */
@Component
@Type("pole-zero")
@Doc("A spectrum of poles and zeros, from a preset or your own, scaled to the link's carrier.")
public final class PoleZero implements PhaseNoisePlugin<PoleZero.Parameters> {
  /** The parameters of {@code pole-zero}. */
  public record Parameters(
      @Doc("The LMX2595 synthesiser or a set of TR 38.803, unless level is given.")
          @Choices({"lmx2595", "tr38803-29.55ghz", "tr38803-45ghz", "tr38803-70ghz"})
          @Default("lmx2595")
          String preset,
      @Doc("The level of your own spectrum at zero offset.") @Unit("dBc/Hz") @Min(-400) @Max(200)
          Optional<Double> level,
      @Doc("The corners above which your own spectrum falls.") Optional<List<Corner>> poles,
      @Doc("The corners above which your own spectrum rises.") Optional<List<Corner>> zeros,
      @Doc("The carrier that your own spectrum is stated at; by default the link's.")
          @Unit("Hz")
          @Above(0)
          Optional<Double> carrier) {}

  /** A pole or a zero. */
  public record Corner(
      @Doc("The offset at which the slope changes.") @Unit("Hz") @Above(0) double frequency,
      @Doc("The change of slope, in tens of dB a decade.") @Above(0) @Max(10) @Default("2")
          double exponent) {
    private double factorAt(double offset) {
      return 1 + StrictMath.pow(offset / frequency, exponent);
    }
  }

  @Override
  public PhaseNoise create(Parameters parameters, Wiring link) {
    Spectrum spectrum =
        parameters.level().isPresent() ? own(parameters, link) : fromPreset(parameters, link);
    return new SpectralOscillator(spectrum, link.sampleRate());
  }

  private static Spectrum own(Parameters parameters, Wiring link) {
    link.refuseIfSet("preset", "level starts a spectrum of your own, so leave one of the two out");
    double level = parameters.level().orElseThrow();
    Spectrum spectrum =
        spectrum(
            "pole-zero from " + Math.round(level) + " dBc/Hz",
            level,
            parameters.poles().orElse(List.of()),
            parameters.zeros().orElse(List.of()));
    return spectrum.multipliedBy(
        parameters.carrier().map(carrier -> link.carrier() / carrier).orElse(1.0));
  }

  private static Spectrum fromPreset(Parameters parameters, Wiring link) {
    for (String parameter : List.of("poles", "zeros", "carrier")) {
      link.refuseIfSet(parameter, "a preset has its own; set level for a spectrum of yours");
    }
    return preset(parameters.preset(), link.carrier());
  }

  static Spectrum preset(String name, double carrier) {
    return switch (name) {
      case "lmx2595" ->
          spectrum(
                  name,
                  -72,
                  List.of(new Corner(10, 1), new Corner(300e3, 2.95)),
                  List.of(new Corner(30e3, 1.4), new Corner(17.5e6, 2.55)))
              .multipliedBy(carrier / 20e9);
      case "tr38803-29.55ghz" ->
          standard(name, 32, 1.6e6, 550e3, 280e6).multipliedBy(carrier / 29.55e9);
      case "tr38803-45ghz" ->
          standard(name, 35.65, 1.54e6, 451e3, 458e6).multipliedBy(carrier / 45e9);
      case "tr38803-70ghz" ->
          standard(name, 39.49, 1.55e6, 396e3, 754e6).multipliedBy(carrier / 70e9);
      default -> throw SetupException.at("preset", "there is no preset " + name);
    };
  }

  /** The three sets of TR 38.803 differ in their level and in three corners. */
  private static Spectrum standard(
      String name, double level, double loopPole, double loopZero, double floorZero) {
    return spectrum(
        name,
        level,
        List.of(new Corner(1, 3.3), new Corner(loopPole, 3.3), new Corner(30e6, 1)),
        List.of(new Corner(3e3, 2.37), new Corner(loopZero, 2.7), new Corner(floorZero, 2.53)));
  }

  private static Spectrum spectrum(
      String name, double level, List<Corner> poles, List<Corner> zeros) {
    double atZero = Spectrum.fromDecibels(level);
    return new Spectrum(name, offset -> atZero * product(zeros, offset) / product(poles, offset));
  }

  private static double product(List<Corner> corners, double offset) {
    double product = 1;
    for (Corner corner : corners) {
      product *= corner.factorAt(offset);
    }
    return product;
  }
}
