package org.waveloom.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;

/** The spectrum at a point of the chain, kept in the first {@link #SUMS} of a metric's sums. */
final class Spectrum {
  private static final int BINS = 1024;
  private static final int MERGED = Periodogram.BINS / BINS;
  private static final int FRAMES = BINS;
  private static final int SAMPLE_RATES = BINS + 1;
  static final int SUMS = BINS + 2;

  private static final Set<Probe> AT_SYMBOL_RATE =
      Set.of(Probe.MODULATION, Probe.PILOTS, Probe.RECEIVER, Probe.EQUALIZER, Probe.RECOVERY);
  private static final double LOWEST_DRAWN = -120;

  private final Probe at;
  private final double band;
  private final double shapingRate;
  private final Periodogram periodogram = new Periodogram();
  private final LastResult<float[]> response = new LastResult<>();

  /**
   * Prepares to read a link.
   *
   * @param band the width, in symbol rates, that the sample rate must exceed
   */
  Spectrum(Probe at, double band, Wiring link) {
    this.at = at;
    this.band = band;
    this.shapingRate = link.samplesPerSymbol();
    if (AT_SYMBOL_RATE.contains(at)) {
      throw SetupException.at(
          "at",
          "the signal at "
              + at.name()
              + " has one sample a symbol, and so shows no spectrum:"
              + " read at shaping, front-end or channel");
    }
    if (at.equals(Probe.SHAPING)) {
      requireRoom(shapingRate);
    }
  }

  private void requireRoom(double samplesPerSymbol) {
    if (samplesPerSymbol <= band) {
      throw new SetupException(
          String.format(
              Locale.ROOT,
              "%.2f samples a symbol at %s leave no room beside a band of %.2f symbol rates:"
                  + " use a shaping with more oversampling",
              samplesPerSymbol,
              at.name(),
              band));
    }
  }

  /** Returns the taps whose response is this spectrum, if there are such. */
  Optional<float[]> pulse(Trace trace) {
    return at.equals(Probe.SHAPING) ? trace.pulse() : Optional.empty();
  }

  /** Returns the sample rate in symbol rates. */
  double sampleRate(Trace trace) {
    double rate =
        pulse(trace).isPresent() ? shapingRate : trace.signals(at).get(0).samplesPerSymbol();
    requireRoom(rate);
    return rate;
  }

  /** Returns one frame's power in each bin, in the order of the FFT. */
  float[] power(Trace trace) {
    return pulse(trace)
        .map(taps -> response.get(() -> periodogram.response(taps), taps))
        .orElseGet(() -> periodogram.estimate(trace.signals(at), trace.frame()));
  }

  boolean isTracked(Trace trace) {
    return trace.signals(at).stream().anyMatch(trace.frame().tape()::tracks);
  }

  /** Runs the measurement of {@link #power} backwards, for a spectrum without a pulse. */
  void addGradient(Trace trace, float[] byPower) {
    periodogram.addGradient(trace.signals(at), trace.frame(), byPower);
  }

  /** Adds a frame to the sums, in order of frequency, and returns its {@link #power}. */
  float[] add(Trace trace, double[] sums) {
    sums[FRAMES]++;
    sums[SAMPLE_RATES] += sampleRate(trace);
    float[] power = power(trace);
    for (int bin = 0; bin < BINS; bin++) {
      int first = (bin + BINS / 2) % BINS * MERGED;
      float merged = 0;
      for (int part = 0; part < MERGED; part++) {
        merged += power[first + part];
      }
      sums[bin] += merged;
    }
    return power;
  }

  static long frames(double[] sums) {
    return Math.round(sums[FRAMES]);
  }

  /**
   * Returns the width, in symbol rates, of a band with half of the remaining power on each side.
   */
  static double widthHolding(double[] sums, double share) {
    double total = Arrays.stream(sums, 0, BINS).sum();
    double beyond = total * (1 - share) / 2;
    return (binsBelow(sums, total - beyond) - binsBelow(sums, beyond)) * binWidth(sums);
  }

  private static double binsBelow(double[] sums, double power) {
    double left = power;
    for (int bin = 0; bin < BINS; bin++) {
      if (left < sums[bin]) {
        return bin + left / sums[bin];
      }
      left -= sums[bin];
    }
    return BINS;
  }

  private static double binWidth(double[] sums) {
    return sums[SAMPLE_RATES] / sums[FRAMES] / BINS;
  }

  /** Draws the spectrum against its highest level. */
  Figure figure(double[] sums, boolean withBandEdges) {
    double highest = Arrays.stream(sums, 0, BINS).max().orElseThrow();
    double[] frequencies = new double[BINS];
    double[] levels = new double[BINS];
    double zero = BINS / 2.0 - (MERGED - 1) / (2.0 * MERGED);
    Arrays.setAll(frequencies, bin -> (bin - zero) * binWidth(sums));
    Arrays.setAll(levels, bin -> Math.max(LOWEST_DRAWN, Decibels.of(sums[bin] / highest)));
    String name = at.equals(Probe.SHAPING) ? "" : at.name();
    List<Figure.Series> series = new ArrayList<>();
    series.add(Figure.Series.of(name, Figure.Style.LINE, frequencies, levels));
    if (withBandEdges) {
      double lowest = Arrays.stream(levels).min().orElseThrow();
      double[] edges = {-band / 2, -band / 2, band / 2, band / 2};
      double[] heights = {lowest, 0, 0, lowest};
      series.add(Figure.Series.of("band edges", Figure.Style.GUIDE, edges, heights));
    }
    return new Figure(
        "Spectrum",
        Figure.Axis.linear("Frequency (symbol rates)"),
        Figure.Axis.linear("Power density (dB)"),
        series);
  }
}
