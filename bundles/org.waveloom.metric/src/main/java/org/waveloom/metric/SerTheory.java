package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;

/** The sum over sent points s and other points d of P(s) P(d | s); see {@link Confusion}. */
@Component
@Type("ser-theory")
@Doc("The symbol error rate in additive noise alone: exact for QAM and PSK, otherwise a bound.")
public final class SerTheory implements MetricPlugin<SerTheory.Parameters> {
  /** How the rate is computed. */
  public enum Formula {
    TIGHTEST,
    UNION_BOUND,
    RING
  }

  /** The parameters of {@code ser-theory}. */
  public record Parameters(
      @Doc(
              "The exact rate where there is one, always the union bound, or for ring APSK its"
                  + " authors' closed form, which is optimistic.")
          @Default("tightest")
          Formula formula) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    return switch (parameters.formula()) {
      case TIGHTEST -> Theory.ofSymbols(Confusion::in);
      case UNION_BOUND -> Theory.ofSymbols(Confusion::pairwise);
      case RING -> {
        if (Rings.of(link.constellation()).isEmpty()) {
          link.notice(
              "the ring formula of ser-theory holds for ring-apsk with two rings or more: other"
                  + " constellations get the tightest formula in its place");
        }
        yield Theory.ofRings();
      }
    };
  }
}
