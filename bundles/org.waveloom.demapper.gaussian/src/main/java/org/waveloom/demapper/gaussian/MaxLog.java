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
 * LLR = max (ln P(c) − |r − c|² / N0) over the points c whose bit is 1, less the same over those
 * whose bit is 0. Its signs spell the label of the most probable point.
 */
@Component
@Type("max-log")
@Doc("LLRs for Gaussian noise from the most probable point of each bit value alone.")
public final class MaxLog implements DemapperPlugin<MaxLog.Parameters> {
  /** The parameters of {@code max-log}. */
  public record Parameters(
      @Doc("Whether square QAM is searched axis by axis, which gives the same LLRs with less work.")
          @Default("true")
          boolean byAxis,
      @Doc("Repairs for what the model misses.") Optional<Correction> correction) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    Demapper demapper =
        new GaussianDemapper(
            Llrs::maxLog, LlrOperations::maxLog, parameters.byAxis(), link.constellation());
    return Correction.around(demapper, parameters.correction(), link);
  }
}
