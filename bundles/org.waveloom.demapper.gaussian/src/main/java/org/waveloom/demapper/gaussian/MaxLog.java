package org.waveloom.demapper.gaussian;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.kernels.Llrs;

/**
 * LLR = max (ln P(c) − |r − c|² / N0) over the points c whose bit is 1, less the same over those
 * whose bit is 0. Its signs spell the label of the most probable point.
 */
@Component
@Type("max-log")
@Doc("LLRs for Gaussian noise from the most probable point of each bit value alone.")
public final class MaxLog implements DemapperPlugin<NoParameters> {
  @Override
  public Demapper create(NoParameters parameters, Wiring link) {
    return new GaussianDemapper(Llrs::maxLog);
  }
}
