package org.waveloom.shaping.fir;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Weights;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.chain.ShapingPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.learn.DetachedFrame;

/**
 * Separate real transmit and receive filters, each g = w / |w| for free weights w, after Marasinghe
 * et al., "Waveform Learning under Phase Noise Impairment for Sub-THz Communications".
 */
@Component
@Type("learned-fir")
@Doc("Transmit and receive filters whose taps are learned, or loaded from a model.")
public final class LearnedFir implements ShapingPlugin<LearnedFir.Parameters> {
  /** The parameters of {@code learned-fir}. */
  public record Parameters(
      @Doc(
              "The shaping whose pulse and matched filter training starts from, and that a model must fit.")
          @Default("rrc")
          Shaping init,
      @Doc("A model's folder, with tx-filter.csv and rx-filter.csv.") Optional<Path> from,
      @Doc("Whether a loaded model is trained further.") @Default("false") boolean learn,
      @Doc("The samples in a symbol of a loaded model, where its folder does not record them.")
          @Min(1)
          @Max(Taps.MOST_OVERSAMPLING)
          Optional<Integer> oversampling) {}

  @Override
  public Shaping create(Parameters parameters, Wiring link) {
    if (parameters.from().isEmpty()) {
      link.refuseIfSet("learn", "without from, the filters are always learned");
      link.refuseIfSet("oversampling", "without from, set it in init");
      return learning(start(parameters.init()), link);
    }
    FilterPair model = FilterPair.read(parameters.from().get(), parameters.oversampling());
    if (link.isSet("init")) {
      checkFit(start(parameters.init()), model);
    }
    return parameters.learn() ? learning(model, link) : new LearnedFilters(model);
  }

  private static FilterPair start(Shaping init) {
    Optional<float[]> pulse = init.pulse(new DetachedFrame());
    int oversampling = (int) init.samplesPerSymbol();
    if (pulse.isEmpty() || oversampling != init.samplesPerSymbol()) {
      throw SetupException.at(
          "init",
          "learned-fir starts from a pulse at a whole oversampling: set init to rrc or fir");
    }
    return new FilterPair(pulse.get().clone(), pulse.get().clone(), oversampling);
  }

  private static void checkFit(FilterPair init, FilterPair model) {
    if (init.oversampling() != model.oversampling()
        || init.pulse().length != model.pulse().length) {
      throw SetupException.at(
          "init",
          "init has "
              + init.size()
              + ", but the model in from has "
              + model.size()
              + ": leave init out, or load another model");
    }
  }

  private static Shaping learning(FilterPair start, Wiring link) {
    if (start.pulse().length == 1) {
      throw new SetupException(
          "a filter of one tap has nothing to learn: start from a longer one, such as rrc at"
              + " oversampling 2 or more");
    }
    return new LearnedFilters(
        new FilterPair(
            link.learn(Weights.designed("transmit filter", start.pulse())),
            link.learn(Weights.designed("receive filter", start.template())),
            start.oversampling()));
  }
}
