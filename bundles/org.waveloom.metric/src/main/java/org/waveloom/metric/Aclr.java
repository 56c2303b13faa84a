package org.waveloom.metric;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Figure;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;
import org.waveloom.kernels.Elementwise;

/**
 * The power outside a band of (1 + excess bandwidth) symbol rates, on both sides together, against
 * the power inside. It is exact for a transmit filter (see {@link PulseSpectrum}), and measured for
 * any other waveform.
 */
@Component
@Type("aclr")
@Doc("The power outside the band against the power inside, in dB; lower is better.")
public final class Aclr implements MetricPlugin<Aclr.Parameters> {
  /** The settings of {@code aclr}. */
  public record Parameters(
      @Doc("By how much the band is wider than the symbol rate, as a share of it.")
          @Min(0)
          @Default("0.3")
          double excessBandwidth,
      @Doc("The point of the chain that is read.") @Default("shaping") Probe at) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    double band = 1 + parameters.excessBandwidth();
    return new Leakage(new Spectrum(parameters.at(), band, link), band);
  }

  /** The power on either side of the band's edges. */
  private record Split(double outside, double inside) {
    /** Rounding can make a difference of energies vanish. */
    private static final double LEAST_LEAKAGE = 1e-15;

    Split {
      inside = Math.max(inside, Float.MIN_NORMAL);
      outside = Math.max(outside, LEAST_LEAKAGE * inside);
    }

    double decibels() {
      return Decibels.of(outside / inside);
    }

    /** Returns the derivative of the decibels by something, from those of the two powers. */
    double slope(double ofOutside, double ofInside) {
      return Decibels.PER_E_FOLD * (ofOutside / outside - ofInside / inside);
    }
  }

  private static final class Leakage implements Metric {
    private static final int OUTSIDE = Spectrum.SUMS;
    private static final int INSIDE = OUTSIDE + 1;

    private final Spectrum spectrum;
    private final double band;
    private final LastResult<Split> pulseSplit = new LastResult<>();
    private final LastResult<double[]> insideByTap = new LastResult<>();
    private final LastResult<Mask> mask = new LastResult<>();

    Leakage(Spectrum spectrum, double band) {
      this.spectrum = spectrum;
      this.band = band;
    }

    @Override
    public Quantity quantity() {
      return Quantity.cost("Adjacent channel leakage ratio", "dB");
    }

    @Override
    public int sums() {
      return INSIDE + 1;
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      float[] power = spectrum.add(trace, sums);
      double width = band / spectrum.sampleRate(trace);
      Split split =
          spectrum
              .pulse(trace)
              .map(taps -> splitPulse(taps, width))
              .orElseGet(() -> splitBins(power, width));
      sums[OUTSIDE] += split.outside();
      sums[INSIDE] += split.inside();
    }

    @Override
    public double value(double[] sums) {
      return new Split(sums[OUTSIDE], sums[INSIDE]).decibels();
    }

    @Override
    public long samples(double[] sums) {
      return Spectrum.frames(sums);
    }

    @Override
    public List<Figure> figures(double[] sums) {
      return List.of(spectrum.figure(sums, true));
    }

    @Override
    public float[] objective(Trace trace) {
      double width = band / spectrum.sampleRate(trace);
      return spectrum
          .pulse(trace)
          .map(taps -> pulseObjective(taps, width, trace.frame().tape()))
          .orElseGet(() -> measuredObjective(trace, width));
    }

    private float[] pulseObjective(float[] taps, double width, Tape tape) {
      Split split = splitPulse(taps, width);
      return Objective.of(
          split.decibels(),
          tape,
          tape.tracks(taps),
          slope -> {
            double[] inside =
                insideByTap.get(() -> new PulseSpectrum(taps).energyWithinByTap(width), taps);
            float[] gradient = tape.gradient(taps);
            for (int n = 0; n < taps.length; n++) {
              gradient[n] += (float) (slope * split.slope(2 * taps[n] - inside[n], inside[n]));
            }
          });
    }

    private float[] measuredObjective(Trace trace, double width) {
      Split split = splitBins(spectrum.power(trace), width);
      return Objective.of(
          split.decibels(),
          trace.frame().tape(),
          spectrum.isTracked(trace),
          slope -> {
            Mask shares = mask(width);
            float[] byPower = trace.frame().floats(Periodogram.BINS);
            for (int bin = 0; bin < byPower.length; bin++) {
              byPower[bin] = (float) (slope * split.slope(shares.outside[bin], shares.inside[bin]));
            }
            spectrum.addGradient(trace, byPower);
          });
    }

    private Split splitPulse(float[] taps, double width) {
      return pulseSplit.get(
          () -> {
            PulseSpectrum pulse = new PulseSpectrum(taps);
            double inside = pulse.energyWithin(width);
            return new Split(pulse.energy() - inside, inside);
          },
          taps);
    }

    private Split splitBins(float[] power, double width) {
      Mask shares = mask(width);
      return new Split(
          Elementwise.dot(power, shares.outside), Elementwise.dot(power, shares.inside));
    }

    private Mask mask(double width) {
      return mask.get(() -> new Mask(width), width);
    }
  }

  /** How much of each bin lies on either side of the edges of a band, given in sample rates. */
  private static final class Mask {
    final float[] inside = new float[Periodogram.BINS];
    final float[] outside = new float[Periodogram.BINS];

    Mask(double width) {
      for (int bin = 0; bin < inside.length; bin++) {
        double toEdge = width * inside.length / 2 - Math.min(bin, inside.length - bin);
        inside[bin] = (float) Math.min(1, Math.max(0, toEdge + 0.5));
        outside[bin] = 1 - inside[bin];
      }
    }
  }
}
