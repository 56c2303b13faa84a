package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** LLRs of the wrong sign, out of all LLRs. */
@Component
@Type("raw-ber")
@Doc("The share of bits that are wrong before the decoder.")
public final class RawBer implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new ErrorRate("Raw bit error rate", trace -> ErrorRate.Count.ofBits(trace.rawErrors()));
  }
}
