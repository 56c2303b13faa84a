package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** Wrong information bits, out of all information bits. */
@Component
@Type("ber")
@Doc("The share of information bits that are wrong after the decoder.")
public final class Ber implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new ErrorRate(ErrorRate.BITS, trace -> ErrorRate.Count.ofBits(trace.errors()));
  }
}
