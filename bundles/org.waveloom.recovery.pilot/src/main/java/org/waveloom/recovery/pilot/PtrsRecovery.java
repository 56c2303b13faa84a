package org.waveloom.recovery.pilot;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Recovery;
import org.waveloom.api.chain.RecoveryPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * Phase tracking after Marasinghe et al., "Waveform Learning under Phase Noise Impairment for
 * Sub-THz Communications". The phase at the centre of a pilot group is arg(sum of r conj(p)).
 * Within each block these phases are unwrapped, joined by straight lines, and held before the first
 * group and after the last. Amplitudes are left as they are.
 */
@Component
@Type("ptrs")
@Doc("Measures the phase at each pilot group, and interpolates linearly between the groups.")
public final class PtrsRecovery implements RecoveryPlugin<NoParameters> {
  @Override
  public Recovery create(NoParameters parameters, Wiring link) {
    return new Tracker(Tracker.layout("ptrs", link));
  }
}
