package org.waveloom.demapper.phasenoise;

import java.util.Arrays;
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
import org.waveloom.kernels.Clouds;
import org.waveloom.kernels.Correction;
import org.waveloom.kernels.LlrOperations;
import org.waveloom.kernels.Llrs;

/**
 * At high SNR, radius and angle are independent and Gaussian. With z = r exp(−j arg c), noise
 * variance v per real dimension, phase variance p, and D = p |c|² + v:
 *
 * <pre>ln p(r|c) = −½ [(|r| − |c|)² / v + |c|² (arg z)² / D + ln D]</pre>
 *
 * <p>Marasinghe et al., "Waveform Learning under Phase Noise Impairment for Sub-THz
 * Communications", equations 21 and 23, with the factor ½ that these estimators call for.
 */
@Component
@Type("pnd-hsnr")
@Doc("LLRs for Gaussian errors in radius and angle, both measured on the residual pilots.")
public final class HighSnr implements DemapperPlugin<HighSnr.Parameters> {
  /** The parameters of {@code pnd-hsnr}. */
  public record Parameters(
      @Doc("Repairs for what the model misses.") Optional<Correction> correction) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    ResidualPilots.require("pnd-hsnr", link);
    Demapper demapper =
        new ResidualDemapper(
            HighSnr::demap,
            Polar.OPERATIONS + LlrOperations.POLAR.exact(link.constellation().order()));
    return Correction.around(demapper, parameters.correction(), link);
  }

  private static void demap(Received received, float[][] llrs) {
    Frame frame = received.frame();
    Signal points = received.constellation().points();
    Variances variances =
        Variances.estimate(Polar.of(ResidualPilots.gains(received), frame), frame);
    float[] zeros = frame.floats(points.length());
    Arrays.fill(zeros, 0);
    Clouds clouds =
        Spreads.of(points, variances, true, frame)
            .cloudsAround(Polar.of(points, frame), Signal.of(zeros, zeros));
    float[] probabilities = received.constellation().probabilities();
    Llrs.exact(Polar.of(received.symbols(), frame), clouds, probabilities, frame, llrs);
  }
}
