package org.waveloom.demapper.gaussian;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.kernels.Correction;
import org.waveloom.kernels.LlrOperations;
import org.waveloom.kernels.Llrs;

/**
 * LLR = ln Σ P(c) exp(−|r − c|² / N0) over the points c whose bit is 1, less the same over those
 * whose bit is 0. It is the "AOD" of Marasinghe et al., "Waveform Learning under Phase Noise
 * Impairment for Sub-THz Communications".
 */
@Component
@Type("awgn")
@Doc("Exact LLRs for Gaussian noise of the known variance, with the points' probabilities.")
public final class Awgn implements DemapperPlugin<Awgn.Parameters> {
  /** The parameters of {@code awgn}. */
  public record Parameters(
      @Doc("Whether square QAM is demapped axis by axis, which gives the same LLRs with less work.")
          @Default("true")
          boolean byAxis,
      @Doc("Repairs for what the model misses.") Optional<Correction> correction) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    Demapper demapper =
        new GaussianDemapper(
            Llrs::exact, LlrOperations::exact, parameters.byAxis(), link.constellation());
    return Correction.around(demapper, parameters.correction(), link);
  }
}
