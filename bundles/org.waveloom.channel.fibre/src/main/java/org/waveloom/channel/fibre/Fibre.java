package org.waveloom.channel.fibre;

import java.util.Locale;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * Spans of fibre, in which each polarisation's field A follows the Manakov equation
 *
 * <pre>dA/dz = -alpha A / 2 - j (beta2 / 2) d^2A/dt^2 + j (8/9) gamma (|Ax|^2 + |Ay|^2) A.</pre>
 *
 * <p>One polarisation alone has no factor 8/9. Behind each span an amplifier of gain G and noise
 * figure F makes up for the loss, and adds white noise of density F G h nu / 2 to each
 * polarisation. G. P. Agrawal, "Nonlinear Fiber Optics".
 */
@Component
@Type("fibre")
@Doc("Amplified spans of optical fibre, with dispersion, the Kerr effect and amplifier noise.")
public final class Fibre implements ChannelPlugin<Fibre.Parameters> {
  private static final double PLANCK = 6.62607015e-34;
  private static final double MANAKOV = 8.0 / 9;
  private static final double MOST_SPAN_LOSS = 100;

  /** The mean Kerr phase of one step, in radians, above which the user is warned. */
  private static final double COARSE = 0.01;

  /** The parameters of {@code fibre}. */
  public record Parameters(
      @Doc("The power of the signal, in all polarisations together, at the start of each span.")
          @Unit("dBm")
          @Min(-60)
          @Max(40)
          @Default("0")
          double launchPower,
      @Doc("The number of spans.") @Min(1) @Max(1000) @Default("1") int spans,
      @Doc("The length of a span.") @Unit("km") @Above(0) @Max(1e5) @Default("80") double length,
      @Doc("Split steps in a span.") @Min(1) @Max(100_000) @Default("80") int steps,
      @Doc("The loss.") @Unit("dB/km") @Min(0) @Default("0.2") double attenuation,
      @Doc("The chromatic dispersion D.") @Unit("ps/nm/km") @Min(-1000) @Max(1000) @Default("17")
          double dispersion,
      @Doc("The Kerr parameter gamma.") @Unit("/W/km") @Min(0) @Max(1000) @Default("1.2")
          double nonlinearity,
      @Doc("The carrier's wavelength.") @Unit("nm") @Min(100) @Max(10_000) @Default("1550")
          double wavelength,
      @Doc("The amplifiers' noise figure.") @Unit("dB") @Min(0) @Max(40) @Default("5")
          double noiseFigure,
      @Doc("Whether the amplifiers add noise.") @Default("true") boolean amplifierNoise) {}

  @Override
  public Channel create(Parameters fibre, Wiring link) {
    check(fibre, link);
    double spanDispersion =
        Dispersion.groupDelayDispersion(fibre.dispersion() * fibre.length(), fibre.wavelength());
    double noiseVariance = fibre.amplifierNoise() ? amplifierNoise(fibre, link) : 0;
    link.contribute(Dispersion.ACCUMULATED, fibre.spans() * spanDispersion);
    link.contribute("noise-variance", fibre.spans() * noiseVariance);
    // Each polarisation has unit energy in a symbol, so this is the inverse of the total power.
    double perPower = link.samplesPerSymbol() / link.polarisations();
    double[] kerr =
        IntStream.range(0, fibre.steps())
            .mapToDouble(step -> perPower * kerrPhase(fibre, link, step))
            .toArray();
    return new SplitStep(
        fibre.spans(), kerr, spanDispersion / fibre.steps(), link.sampleRate(), noiseVariance);
  }

  private static void check(Parameters fibre, Wiring link) {
    if (!fibre.amplifierNoise()) {
      link.refuseIfSet("noise-figure", "amplifier-noise is false, so remove one of the two");
    }
    if (fibre.attenuation() * fibre.length() > MOST_SPAN_LOSS) {
      throw SetupException.at(
          link.isSet("length") ? "length" : "attenuation",
          "a span loses more than 100 dB: lower length or attenuation, and raise spans");
    }
    if (link.samplesPerSymbol() < 2) {
      throw new SetupException(
          "fibre needs a waveform of 2 or more samples in a symbol: add a shaping such as rrc");
    }
    double phase = kerrPhase(fibre, link, 0);
    if (phase > COARSE) {
      long needed = (long) Math.ceil(kerrRate(fibre, link) * fibre.length() / COARSE);
      link.notice(
          String.format(
              Locale.ROOT,
              "fibre: steps is too few for launch-power %.1f dBm, since one step turns the phase by"
                  + " %.3f rad and the result is only sound up to %.2f: raise steps to %d",
              fibre.launchPower(),
              phase,
              COARSE,
              needed));
    }
  }

  /** Returns the Kerr phase of the launch power in rad/km. */
  private static double kerrRate(Parameters fibre, Wiring link) {
    return (link.polarisations() > 1 ? MANAKOV : 1) * fibre.nonlinearity() * watts(fibre);
  }

  /** Returns the phase by which the mean power turns the field in one step of a span. */
  private static double kerrPhase(Parameters fibre, Wiring link, int step) {
    double length = fibre.length() / fibre.steps();
    double loss = fibre.attenuation() * length * StrictMath.log(10) / 10;
    double effective = loss == 0 ? length : -length * StrictMath.expm1(-loss) / loss;
    return kerrRate(fibre, link) * effective * StrictMath.exp(-loss * step);
  }

  /** Returns N0 / Es of one amplifier. */
  private static double amplifierNoise(Parameters fibre, Wiring link) {
    double photon = PLANCK * Dispersion.SPEED_OF_LIGHT / (fibre.wavelength() * 1e-9);
    double density =
        linear(fibre.noiseFigure() + fibre.attenuation() * fibre.length()) * photon / 2;
    return density * link.symbolRate() * link.polarisations() / watts(fibre);
  }

  private static double watts(Parameters fibre) {
    return 1e-3 * linear(fibre.launchPower());
  }

  private static double linear(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }
}
