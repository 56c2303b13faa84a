package org.waveloom.demapper.phasenoise;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.chain.Received;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.kernels.Correction;
import org.waveloom.kernels.LlrOperations;
import org.waveloom.kernels.Llrs;

/**
 * The phase error that interpolation between pilots leaves has a known variance σ² at each symbol
 * (see {@link InterpolationError}). Taking it for a Tikhonov variable gives
 *
 * <pre>ln p(r|c) = ln I0(|2 r conj(c) / N0 + 1 / σ²|) − |c|² / N0</pre>
 *
 * <p>The setting is that of P. Neshastegaran and A. Banihashemi, "Log-likelihood ratio calculation
 * for pilot symbol assisted coded modulation schemes with residual phase noise", 2019; their own
 * formula may differ.
 */
@Component
@Type("psam-aware")
@Doc("LLRs for Gaussian noise and the phase error that interpolation between pilots leaves.")
public final class PsamAware implements DemapperPlugin<PsamAware.Parameters> {
  /** The parameters of {@code psam-aware}. */
  public record Parameters(
      @Doc("The Wiener phase noise that it assumes; by default that of the channel's oscillators.")
          @Unit("Hz")
          @Min(0)
          @Max(1e15)
          Optional<Double> linewidth,
      @Doc("Repairs for what the model misses.") Optional<Correction> correction) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    PilotLayout layout =
        link.pilots()
            .filter(pilots -> !pilots.tracking().isEmpty())
            .orElseThrow(
                () -> new SetupException("psam-aware needs pilots: set link.pilots to psam"));
    double linewidth = parameters.linewidth().orElseGet(() -> channelLinewidth(link));
    double stepVariance = linewidth == 0 ? 0 : 2 * Math.PI * linewidth / link.symbolRate();
    Demapper demapper = new Tikhonov(layout, stepVariance, link.constellation().order());
    return Correction.around(demapper, parameters.correction(), link);
  }

  private static double channelLinewidth(Wiring link) {
    OptionalDouble linewidth = link.contributed("linewidth");
    if (linewidth.isEmpty()) {
      link.notice(
          "psam-aware finds no wiener phase noise, and allows only for the noise on the pilots:"
              + " set its linewidth to assume some");
    }
    return linewidth.orElse(0);
  }

  private static final class Tikhonov implements Demapper {
    private final PilotLayout layout;
    private final double stepVariance;
    private final int order;
    private final Map<Integer, InterpolationError> byLength = new HashMap<>();

    Tikhonov(PilotLayout layout, double stepVariance, int order) {
      this.layout = layout;
      this.stepVariance = stepVariance;
      this.order = order;
    }

    @Override
    public void demap(Received received, float[][] llrs) {
      InterpolationError error =
          byLength.computeIfAbsent(
              received.symbols().length(), length -> InterpolationError.of(layout, length));
      float[] concentrations =
          error.concentrations(stepVariance, received.noiseVariance(), received.frame());
      Llrs.tikhonov(received, concentrations, llrs);
    }

    /** A symbol's concentration takes four more, and its weighting by the noise two. */
    @Override
    public OptionalDouble operations() {
      return OptionalDouble.of(LlrOperations.TIKHONOV.exact(order) + 4 + 2);
    }
  }
}
