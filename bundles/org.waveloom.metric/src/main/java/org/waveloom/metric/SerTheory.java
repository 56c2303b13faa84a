package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** The sum over sent points s and other points d of P(s) P(d | s); see {@link Confusion}. */
@Component
@Type("ser-theory")
@Doc("The symbol error rate in additive noise alone: exact for QAM and PSK, otherwise a bound.")
public final class SerTheory implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return Theory.ofSymbols();
  }
}
