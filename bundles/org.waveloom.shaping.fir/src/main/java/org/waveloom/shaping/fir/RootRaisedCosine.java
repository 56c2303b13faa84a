package org.waveloom.shaping.fir;

import static java.lang.Math.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Shaping;
import org.waveloom.api.chain.ShapingPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * The root-raised-cosine pulse of roll-off b, at span x oversampling + 1 times t that lie
 * symmetrically about zero. It is written as the transforms of the flat band and of its two edges,
 *
 * <pre>
 * g(t) = (1 - b) sinc((1 - b) t) + b sinc(b t + 1/4) cos(pi (t + 1/4))
 *                                + b sinc(b t - 1/4) cos(pi (t - 1/4)),
 * </pre>
 *
 * <p>which equals the usual quotient but has none of its singular points.
 */
@Component
@Type("rrc")
@Doc("A root-raised-cosine pulse with its matched filter.")
public final class RootRaisedCosine implements ShapingPlugin<RootRaisedCosine.Parameters> {
  /** The parameters of {@code rrc}. */
  public record Parameters(
      @Doc("The bandwidth beyond the symbol rate, as a share of that rate.")
          @Min(0)
          @Max(1)
          @Default("0.3")
          double rollOff,
      @Doc("The filter's length in symbols.") @Min(1) @Max(1024) @Default("32") int span,
      @Doc("Samples in a symbol; at 1 the symbols are sent as they are.")
          @Min(1)
          @Max(Taps.MOST_OVERSAMPLING)
          @Default("4")
          int oversampling) {}

  @Override
  public Shaping create(Parameters parameters, Wiring link) {
    int oversampling = parameters.oversampling();
    if (oversampling == 1) {
      link.notice(
          "rrc at oversampling 1 sends the symbols unfiltered, since the sampled pulse would alias:"
              + " roll-off and span take effect from oversampling 2");
      return new MatchedFilters(new double[] {1}, 1);
    }
    int intervals = parameters.span() * oversampling;
    double[] taps = new double[intervals + 1];
    Arrays.setAll(taps, i -> pulse((i - intervals / 2.0) / oversampling, parameters.rollOff()));
    MatchedFilters filters = new MatchedFilters(taps, oversampling);
    filters.noticeInterference(link, "rrc", "raise span or roll-off to lower it");
    return filters;
  }

  private static double pulse(double time, double rollOff) {
    double edges =
        sinc(rollOff * time + 0.25) * cos(PI * (time + 0.25))
            + sinc(rollOff * time - 0.25) * cos(PI * (time - 0.25));
    return (1 - rollOff) * sinc((1 - rollOff) * time) + rollOff * edges;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : sin(PI * x) / (PI * x);
  }
}
