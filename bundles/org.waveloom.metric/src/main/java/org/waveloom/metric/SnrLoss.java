package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * 10 log10(mean(G) mean(1 / G)), where G is the power that a window gives each bin of data, over
 * all its copies. The receiver divides by G and leaves no interference, so in white noise this is
 * exactly how far every error-rate curve moves to the right.
 */
@Component
@Type("snr-loss")
@Doc("The SNR that a spectral window costs in white noise, by the receiver's noise enhancement.")
public final class SnrLoss implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new WindowMetric("noise-enhancement", Quantity.cost("SNR loss", "dB"), SnrLoss::decibels)
        .wiredTo(link);
  }

  private static float[] decibels(float[] factor, Tape tape) {
    return Objective.of(
        Decibels.of(factor[0]),
        tape,
        tape.tracks(factor),
        slope -> tape.gradient(factor)[0] += (float) (slope * Decibels.PER_E_FOLD / factor[0]));
  }
}
