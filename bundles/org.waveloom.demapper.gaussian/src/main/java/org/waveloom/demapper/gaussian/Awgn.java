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
 * LLR = ln Σ P(c) exp(−|r − c|² / N0) over the points c whose bit is 1, less the same over those
 * whose bit is 0. It is the "AOD" of Marasinghe et al., "Waveform Learning under Phase Noise
 * Impairment for Sub-THz Communications".
 */
@Component
@Type("awgn")
@Doc("Exact LLRs for Gaussian noise of the known variance, with the points' probabilities.")
public final class Awgn implements DemapperPlugin<NoParameters> {
  @Override
  public Demapper create(NoParameters parameters, Wiring link) {
    return new GaussianDemapper(Llrs::exact);
  }
}
