package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** Codewords with a wrong information bit, out of all codewords. */
@Component
@Type("bler")
@Doc("The share of codewords, or of frames with no code, that hold a wrong information bit.")
public final class Bler implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new ErrorRate("Block error rate", trace -> ErrorRate.Count.ofWords(trace.errors()));
  }
}
