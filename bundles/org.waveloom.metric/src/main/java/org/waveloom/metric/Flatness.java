package org.waveloom.metric;

import java.util.Arrays;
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
 * 10 log10(geometric mean / arithmetic mean) of |F| over the subcarriers whose data has no copy: F.
 * Carpi et al., "Learned Pulse Shaping Design for PAPR Reduction in DFT-s-OFDM", section III-A. It
 * is 0 for a flat passband and negative otherwise, so training raises it.
 */
@Component
@Type("flatness")
@Doc("The spectral flatness of a window's passband: 0 dB if it is flat, and less otherwise.")
public final class Flatness implements MetricPlugin<NoParameters> {
  /** Keeps the logarithm of a null finite. */
  private static final double LEAST_GAIN = 1e-6;

  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new WindowMetric(
            "passband-gains", Quantity.merit("Spectral flatness", "dB"), Flatness::decibels)
        .wiredTo(link);
  }

  private static float[] decibels(float[] gains, Tape tape) {
    double[] sizes = new double[gains.length];
    Arrays.setAll(sizes, k -> Math.max(Math.abs(gains[k]), LEAST_GAIN));
    double mean = Arrays.stream(sizes).average().orElse(1);
    return Objective.of(
        Arrays.stream(sizes).map(size -> Decibels.of(size / mean)).average().orElse(0),
        tape,
        tape.tracks(gains),
        slope -> {
          float[] byGain = tape.gradient(gains);
          double scale = slope * Decibels.PER_E_FOLD / gains.length;
          for (int k = 0; k < gains.length; k++) {
            byGain[k] += (float) (scale * Math.signum(gains[k]) * (1 / sizes[k] - 1 / mean));
          }
        });
  }
}
