package org.waveloom.engine.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Probe;
import org.waveloom.kernels.Fft;

/**
 * The mean of |DFT(w x)|² / Σ w² over half-overlapping segments with a Hann window w (Welch, "The
 * use of fast Fourier transform for the estimation of power spectra", 1967). White noise lies at
 * its N0, and symbols of unit energy at 0 dB.
 */
public final class Spectrum {
  private static final int LONGEST_SEGMENT = 512;
  private static final int LEAST_SEGMENTS = 32;

  /** Rounding in single precision lies above this. */
  private static final double FLOOR = 1e-15;

  private Spectrum() {}

  /** Returns the spectrum, over hertz if the symbol rate is known. */
  public static Figure of(Signal signal, Probe probe, Optional<Double> symbolRate) {
    int fitting = Math.max(Math.min(16, signal.length()), signal.length() / LEAST_SEGMENTS);
    int length = Math.min(LONGEST_SEGMENT, Integer.highestOneBit(fitting));
    double[] density = density(signal, length);
    double spacing = symbolRate.orElse(1.0) * signal.samplesPerSymbol() / length;
    int half = length / 2;
    double[] frequencies = new double[length];
    double[] decibels = new double[length];
    for (int bin = 0; bin < length; bin++) {
      frequencies[bin] = (bin - half) * spacing;
      decibels[bin] = 10 * Math.log10(Math.max(FLOOR, density[(bin + half) % length]));
    }
    List<Series> series =
        new ArrayList<>(List.of(Series.of("", Style.LINE, frequencies, decibels)));
    if (signal.noiseVariance() > FLOOR) {
      double noise = 10 * Math.log10(signal.noiseVariance());
      double[] ends = {frequencies[0], frequencies[length - 1]};
      series.add(Series.of("known noise", Style.GUIDE, ends, new double[] {noise, noise}));
    }
    return new Figure(
        "Spectrum behind " + probe.name(),
        Axis.linear(symbolRate.isPresent() ? "Frequency (Hz)" : "Frequency (symbol rates)"),
        Axis.linear("Power density (dB of Es)"),
        series);
  }

  private static double[] density(Signal signal, int length) {
    double[] window = new double[length];
    Arrays.setAll(window, i -> 1 - Math.cos(2 * Math.PI * (i + 0.5) / length));
    int hop = Math.max(1, length / 2);
    int segments = (signal.length() - length) / hop + 1;
    double scale = 1 / (segments * Arrays.stream(window).map(w -> w * w).sum());
    Fft fft = new Fft(length);
    float[] re = new float[length];
    float[] im = new float[length];
    double[] density = new double[length];
    for (int segment = 0; segment < segments; segment++) {
      for (int i = 0; i < length; i++) {
        re[i] = (float) (window[i] * signal.re()[segment * hop + i]);
        im[i] = (float) (window[i] * signal.im()[segment * hop + i]);
      }
      fft.forward(re, im);
      for (int bin = 0; bin < length; bin++) {
        density[bin] += scale * ((double) re[bin] * re[bin] + (double) im[bin] * im[bin]);
      }
    }
    return density;
  }
}
