package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * The sum over sent points s and other points d of P(s) P(d | s) times the share of their bits that
 * differ; see {@link Confusion}. Deciding each bit by its exact LLR is slightly better at low SNR.
 */
@Component
@Type("ber-theory")
@Doc(
    "The uncoded bit error rate in additive noise alone: exact for QAM and PSK, otherwise a bound.")
public final class BerTheory implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    if (link.contributed("code-rate").isPresent()) {
      throw new SetupException(
          "ber-theory holds only for uncoded links: remove the code, or compare ser with ser-theory");
    }
    return Theory.ofBits();
  }
}
