package org.waveloom.equalizer;

import java.util.Arrays;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.equalizer.Sounding.Estimate;
import org.waveloom.kernels.Elementwise;
import org.waveloom.kernels.Fft;

/** The equalizer's weights for one channel, as a cyclic filter of the transform's length. */
final class Filter {
  /** Noise and gains this far below the symbols' power, -100 dB, count as that much. */
  private static final float LEAST_POWER = 1e-10f;

  /** Keeps squares of received values and their sums within the range of a float. */
  private static final double MOST_NOISE = 1e30;

  private final Fft fft;
  private final Signal weights;
  private final double errorVariance;

  Filter(Estimate channel, boolean zeroForcing, Fft fft, Frame frame) {
    this.fft = fft;
    weights = spectrum(channel.response(), frame);
    float[] noise = noiseSpectrum(channel, frame);
    float[] re = weights.re();
    float[] im = weights.im();
    float[] gains = frame.floats(noise.length);
    float[] divisors = frame.floats(noise.length);
    float caution = zeroForcing ? 0 : 1;
    for (int bin = 0; bin < gains.length; bin++) {
      float power = re[bin] * re[bin] + im[bin] * im[bin];
      divisors[bin] = power + caution * noise[bin] + LEAST_POWER;
      gains[bin] = power / divisors[bin];
    }
    double bias = Elementwise.sum(gains) / gains.length;
    // A channel that passes nothing leaves no estimate: all of the symbol is error.
    float unbias = bias > Float.MIN_NORMAL ? (float) (1 / bias) : 0;
    for (int bin = 0; bin < gains.length; bin++) {
      float scale = unbias / divisors[bin];
      float gain = gains[bin] * unbias;
      noise[bin] = gain * scale * noise[bin] + (gain - 1) * (gain - 1);
      re[bin] *= scale / gains.length;
      im[bin] *= -scale / gains.length;
    }
    errorVariance = Math.min(Elementwise.sum(noise) / noise.length, MOST_NOISE);
  }

  private float[] noiseSpectrum(Estimate channel, Frame frame) {
    float variance = (float) Math.min(channel.noiseVariance(), MOST_NOISE);
    if (channel.noiseCorrelation().isEmpty()) {
      float[] white = frame.floats(fft.length());
      Arrays.fill(white, variance);
      return white;
    }
    float[] coloured = spectrum(channel.noiseCorrelation().get(), frame).re();
    for (int bin = 0; bin < coloured.length; bin++) {
      coloured[bin] = variance * Math.abs(coloured[bin]);
    }
    return coloured;
  }

  /** Transforms a sequence that has lag 0 at half its length. */
  private Signal spectrum(Signal centred, Frame frame) {
    Signal bins = Signal.of(frame.floats(fft.length()), frame.floats(fft.length()));
    Arrays.fill(bins.re(), 0);
    Arrays.fill(bins.im(), 0);
    for (int i = 0; i < centred.length(); i++) {
      int lag = Math.floorMod(i - centred.length() / 2, fft.length());
      bins.re()[lag] += centred.re()[i];
      bins.im()[lag] += centred.im()[i];
    }
    fft.forward(bins.re(), bins.im());
    return bins;
  }

  /** Returns the power of the noise and the interference that remain. */
  double errorVariance() {
    return errorVariance;
  }

  /** Filters in place. */
  void apply(Signal window) {
    convolve(window, 1);
  }

  /** Applies the filter's adjoint in place. */
  void applyAdjoint(Signal window) {
    convolve(window, -1);
  }

  private void convolve(Signal window, float sign) {
    float[] re = window.re();
    float[] im = window.im();
    float[] weightsRe = weights.re();
    float[] weightsIm = weights.im();
    fft.forward(re, im);
    for (int bin = 0; bin < re.length; bin++) {
      float real = re[bin];
      re[bin] = real * weightsRe[bin] - sign * im[bin] * weightsIm[bin];
      im[bin] = im[bin] * weightsRe[bin] + sign * real * weightsIm[bin];
    }
    fft.inverse(re, im);
  }
}
