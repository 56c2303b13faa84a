package org.waveloom.metric;

import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;

/** The width, in symbol rates, of the band that holds a share of the power. */
final class OccupiedBandwidth implements Metric {
  /** The sum of the widths that came from a closed form; 0 if the spectrum is measured. */
  private static final int EXACT_WIDTHS = Spectrum.SUMS;

  private final Spectrum spectrum;
  private final double share;
  private final LastResult<Double> pulseWidth = new LastResult<>();

  OccupiedBandwidth(double share, Probe at, Wiring link) {
    this.spectrum = new Spectrum(at, 1, link);
    this.share = share;
  }

  @Override
  public Quantity quantity() {
    return Quantity.cost("Occupied bandwidth", "symbol rates");
  }

  @Override
  public int sums() {
    return EXACT_WIDTHS + 1;
  }

  @Override
  public void measure(Trace trace, double[] sums) {
    spectrum.add(trace, sums);
    Optional<float[]> pulse = spectrum.pulse(trace);
    if (pulse.isPresent()) {
      float[] taps = pulse.get();
      double width = pulseWidth.get(() -> new PulseSpectrum(taps).widthHolding(share), taps);
      sums[EXACT_WIDTHS] += width * spectrum.sampleRate(trace);
    }
  }

  @Override
  public double value(double[] sums) {
    return sums[EXACT_WIDTHS] > 0
        ? sums[EXACT_WIDTHS] / Spectrum.frames(sums)
        : Spectrum.widthHolding(sums, share);
  }

  @Override
  public long samples(double[] sums) {
    return Spectrum.frames(sums);
  }

  @Override
  public List<Figure> figures(double[] sums) {
    return List.of(spectrum.figure(sums, false));
  }
}
