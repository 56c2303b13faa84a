package org.waveloom.demapper.phasenoise;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.chain.Received;
import org.waveloom.api.parameter.Doc;
import org.waveloom.kernels.Correction;
import org.waveloom.kernels.LlrOperations;
import org.waveloom.kernels.Llrs;

/**
 * A small phase error moves a point along its tangent. With z = r exp(−j arg c), noise variance v
 * per real dimension, phase variance p, and D = p |c|² + v:
 *
 * <pre>ln p(r|c) = −½ [(Re z − |c|)² / v + (Im z)² / D + ln D]</pre>
 *
 * <p>Marasinghe et al., "Waveform Learning under Phase Noise Impairment for Sub-THz
 * Communications", equations 20 and 22, with the factor ½ that these estimators call for.
 */
@Component
@Type("pnd-lpn")
@Doc("LLRs for Gaussian noise and a small phase error, both measured on the residual pilots.")
public final class LowPhaseNoise implements DemapperPlugin<LowPhaseNoise.Parameters> {
  /** The parameters of {@code pnd-lpn}. */
  public record Parameters(
      @Doc("Repairs for what the model misses.") Optional<Correction> correction) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    ResidualPilots.require("pnd-lpn", link);
    Demapper demapper =
        new ResidualDemapper(
            LowPhaseNoise::demap, LlrOperations.TURNED.exact(link.constellation().order()));
    return Correction.around(demapper, parameters.correction(), link);
  }

  private static void demap(Received received, float[][] llrs) {
    Frame frame = received.frame();
    Signal points = received.constellation().points();
    Variances variances = Variances.estimate(ResidualPilots.gains(received), frame);
    Llrs.exact(
        received.symbols(),
        Spreads.of(points, variances, false, frame).cloudsAround(points, points),
        received.constellation().probabilities(),
        frame,
        llrs);
  }
}
