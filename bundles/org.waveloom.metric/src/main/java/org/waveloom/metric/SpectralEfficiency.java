package org.waveloom.metric;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/**
 * (1 - BLER) * information bits per symbol period / occupied bandwidth. The bandwidth holds 99.9 %
 * of the shaping's output, and is the symbol rate for a link that is not oversampled.
 *
 * <p>D. Marasinghe et al., "Waveform learning under phase noise impairment for sub-THz
 * communications", equation 35.
 */
@Component
@Type("spectral-efficiency")
@Doc("The information in correct blocks, per second and hertz of 99.9 % bandwidth.")
public final class SpectralEfficiency implements MetricPlugin<NoParameters> {
  private static final double SHARE = 0.999;

  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    Optional<Metric> bandwidth =
        link.samplesPerSymbol() > 1
            ? Optional.of(new OccupiedBandwidth(SHARE, Probe.SHAPING, link))
            : Optional.empty();
    return new Goodput(link.informationBitsPerSymbol(), bandwidth);
  }

  /** Its sums are the bandwidth's, followed by the correct blocks and all blocks. */
  private record Goodput(double bitsPerSymbol, Optional<Metric> bandwidth) implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.merit("Spectral efficiency", "bit/s/Hz");
    }

    @Override
    public int sums() {
      return bandwidth.map(Metric::sums).orElse(0) + 2;
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      bandwidth.ifPresent(metric -> metric.measure(trace, sums));
      Trace.Errors errors = trace.errors();
      sums[sums() - 2] += errors.words() - errors.wrongWords();
      sums[sums() - 1] += errors.words();
    }

    @Override
    public double value(double[] sums) {
      double correct = sums[sums() - 2] / sums[sums() - 1];
      return correct * bitsPerSymbol / bandwidth.map(metric -> metric.value(sums)).orElse(1.0);
    }

    @Override
    public long samples(double[] sums) {
      return Math.round(sums[sums() - 1]);
    }
  }
}
