package org.waveloom.phasenoise;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.api.chain.PhaseNoisePlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * The random walk of a laser or a free-running oscillator. Its steps are Gaussian, of variance 2 pi
 * linewidth / sample rate, and its spectrum is L(f) = linewidth / (2 pi f<sup>2</sup>).
 */
@Component
@Type("wiener")
@Doc("A random walk of the phase, given by its linewidth or by one point of its spectrum.")
public final class Wiener implements PhaseNoisePlugin<Wiener.Parameters> {
  /** The parameters of {@code wiener}. */
  public record Parameters(
      @Doc("The full width of the line at half its height.") @Unit("Hz") @Min(0) @Max(1e15)
          Optional<Double> linewidth,
      @Doc("The level at offset and at the link's carrier, in place of linewidth.")
          @Unit("dBc/Hz")
          @Max(100)
          Optional<Double> level,
      @Doc("The offset from the carrier at which level holds.") @Unit("Hz") @Above(0) @Max(1e15)
          Optional<Double> offset,
      @Doc("The phase of each frame's first sample.") @Default("zero") Start start) {}

  /** Where the walk begins. */
  public enum Start {
    ZERO,
    RANDOM
  }

  @Override
  public PhaseNoise create(Parameters parameters, Wiring link) {
    double linewidth = linewidth(parameters, link);
    link.contribute("linewidth", linewidth);
    return new Walk(linewidth, link.sampleRate(), parameters.start());
  }

  private static double linewidth(Parameters parameters, Wiring link) {
    if (parameters.linewidth().isPresent()) {
      link.refuseIfSet("level", "give either linewidth, or level and offset");
      link.refuseIfSet("offset", "give either linewidth, or level and offset");
      return parameters.linewidth().get();
    }
    if (parameters.level().isEmpty() || parameters.offset().isEmpty()) {
      throw new SetupException(
          "wiener needs linewidth, such as 100 kHz, or both level and offset, such as -90 dBc/Hz and 100 kHz");
    }
    double offset = parameters.offset().get();
    return 2 * Math.PI * offset * offset * Spectrum.fromDecibels(parameters.level().get());
  }

  private record Walk(double linewidth, double sampleRate, Start start) implements PhaseNoise {
    /** Up to here a float holds a phase to 4 microradians; beyond, whole turns are dropped. */
    private static final double FARTHEST = 32 * Math.PI;

    @Override
    public void generate(float[] phase, Frame frame) {
      double deviation = Math.sqrt(2 * Math.PI * linewidth / sampleRate);
      frame.random().gaussians(phase);
      double sum = start == Start.RANDOM ? Math.PI * (2 * frame.random().uniform() - 1) : 0;
      for (int i = 0; i < phase.length; i++) {
        double step = deviation * phase[i];
        phase[i] = (float) sum;
        sum += step;
        if (Math.abs(sum) > FARTHEST) {
          sum -= 2 * Math.PI * Math.rint(sum / (2 * Math.PI));
        }
      }
    }

    @Override
    public List<Figure> figures() {
      Spectrum spectrum =
          new Spectrum(
              "wiener " + Hertz.format(linewidth),
              offset -> linewidth / (2 * Math.PI * offset * offset));
      return linewidth > 0 ? List.of(spectrum.figure(sampleRate)) : List.of();
    }
  }
}
