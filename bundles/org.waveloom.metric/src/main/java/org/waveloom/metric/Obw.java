package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;

/**
 * The width of the band that leaves equal powers below and above it. It is exact for a transmit
 * filter (see {@link PulseSpectrum}), and measured for any other waveform.
 */
@Component
@Type("obw")
@Doc("The bandwidth that holds a given share of the power, in units of the symbol rate.")
public final class Obw implements MetricPlugin<Obw.Parameters> {
  /** The settings of {@code obw}. */
  public record Parameters(
      @Doc("The share of the power within the band.")
          @Unit("%")
          @Min(1)
          @Max(99.9999)
          @Default("99.9")
          double share,
      @Doc("The point of the chain that is read.") @Default("shaping") Probe at) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    return new OccupiedBandwidth(parameters.share() / 100, parameters.at(), link);
  }
}
