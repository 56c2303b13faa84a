package org.waveloom.frontend;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.FrontEndPlugin;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * The physical layer between a link and its instruments, after P. Sen, V. Ariyarathna and J.
 * Jornet's terahertz testbed. It sends pre-distorted frames at the generator's rate, and receives
 * by noise filter, preamble detection, and correction of timing, clock, frequency, gain and phase.
 */
@Component
@Type("software-radio")
@Doc("Pre-distorts and resamples frames for an instrument, and finds and synchronises them again.")
public final class SoftwareRadio implements FrontEndPlugin<SoftwareRadio.Parameters> {
  /** The fewest samples in a symbol that leave an interpolating filter its transition band. */
  private static final double LEAST_OVERSAMPLING = 1.2;

  private static final double MOST_OVERSAMPLING = 4096;

  /** The parameters of {@code software-radio}. */
  public record Parameters(
      @Doc("The generator's sample rate; by default the shaping's.") @Unit("Hz") @Above(0)
          Optional<Double> sampleRate,
      @Doc("The carrier of real samples for the instruments; with none they are complex baseband.")
          @Unit("Hz")
          @Above(0)
          Optional<Double> intermediateFrequency,
      @Doc("The width that the noise filter passes; by default twice the symbol rate.")
          @Unit("Hz")
          @Above(0)
          Optional<Double> bandwidth,
      @Doc("A measured response to undo: a table of frequency, dB and degrees, or an .s2p file.")
          Optional<Path> predistortion,
      @Doc("The most by which pre-distortion raises one frequency over another.")
          @Unit("dB")
          @Min(0)
          @Max(60)
          @Default("15 dB")
          double maxBoost,
      @Doc("Silent symbol periods before each frame, and as many behind it.")
          @Min(0)
          @Max(1 << 16)
          @Default("16")
          int guard,
      @Doc("A number of samples of which the generator needs a multiple; silence fills up.")
          @Min(1)
          @Max(1 << 16)
          @Default("1")
          int granularity,
      @Doc("The largest frequency offset to search, as a share of the symbol rate.")
          @Min(0)
          @Max(0.2)
          @Default("1 %")
          double frequencyRange) {}

  @Override
  public FrontEnd create(Parameters parameters, Wiring link) {
    if (link.samplesPerSymbol() < LEAST_OVERSAMPLING) {
      throw new SetupException(
          "software-radio needs an oversampled waveform: set link.shaping to rrc, with an"
              + " oversampling of 2 or more");
    }
    Optional<PilotLayout> pilots = link.pilots().filter(layout -> layout.preamble().isPresent());
    if (pilots.isEmpty()) {
      link.refuseIfSet("frequency-range", "set link.pilots to preamble");
      link.notice(
          "software-radio takes timing and carrier as known: set link.pilots to preamble, so that"
              + " it synchronises");
    }
    if (parameters.predistortion().isEmpty()) {
      link.refuseIfSet("max-boost", "set predistortion to a measured response");
    }
    Tuning tuning = tuning(parameters, link);
    return new Radio(
        tuning,
        parameters.predistortion().map(file -> Predistortion.of(file, parameters, link)),
        pilots);
  }

  private static Tuning tuning(Parameters parameters, Wiring link) {
    double rate =
        parameters.sampleRate().map(hz -> hz / link.symbolRate()).orElse(link.samplesPerSymbol());
    if (rate < LEAST_OVERSAMPLING || rate > MOST_OVERSAMPLING) {
      throw SetupException.at(
          "sample-rate",
          String.format(
              Locale.ROOT,
              "this is %.4g samples in a symbol: set it to %.1f to %.0f times the symbol rate",
              rate,
              LEAST_OVERSAMPLING,
              MOST_OVERSAMPLING));
    }
    double bandwidth = parameters.bandwidth().map(hz -> hz / link.symbolRate()).orElse(2.0);
    if (bandwidth < 1) {
      throw SetupException.at(
          "bandwidth", "the noise filter would cut the signal: set at least the symbol rate");
    }
    Tuning tuning =
        new Tuning(
            link.samplesPerSymbol(),
            rate,
            parameters.intermediateFrequency().map(hz -> hz / link.symbolRate()).orElse(0.0),
            bandwidth,
            parameters.guard(),
            parameters.granularity(),
            parameters.frequencyRange());
    if (!tuning.fits(rate)) {
      throw SetupException.at(
          "intermediate-frequency",
          "the signal would overlap its mirror image: keep the carrier more than half the signal's"
              + " width from zero and from half of sample-rate, or raise sample-rate");
    }
    return tuning;
  }
}
