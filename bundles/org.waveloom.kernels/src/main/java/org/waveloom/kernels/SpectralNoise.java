package org.waveloom.kernels;

import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.FloatFFT_1D;
import org.waveloom.api.Frame;

/**
 * Real Gaussian noise of a given spectrum. Each call shapes fresh white noise on a transform that
 * is at least one and a half times as long as the output, with nothing at zero frequency, and keeps
 * the first samples. Frequencies below the transform's resolution are therefore absent.
 */
public final class SpectralNoise {
  private final DoubleUnaryOperator density;
  private final double sampleRate;

  /**
   * Creates a generator for one worker.
   *
   * @param density the two-sided power spectral density, per hertz, at a positive frequency in
   *     hertz
   * @param sampleRate in hertz
   */
  public SpectralNoise(DoubleUnaryOperator density, double sampleRate) {
    this.density = density;
    this.sampleRate = sampleRate;
  }

  /** Returns the length of the transform behind an output of this many samples. */
  public static int transformLength(int samples) {
    return Math.max(1024, Integer.highestOneBit(samples + samples / 2 - 1) << 1);
  }

  /** Fills an array with one realisation. */
  public void generate(float[] out, Frame frame) {
    int length = transformLength(out.length);
    float[] spectrum = frame.floats(length);
    frame.random().gaussians(spectrum);
    double resolution = sampleRate / length;
    spectrum[0] = 0;
    spectrum[1] *= (float) Math.sqrt(density.applyAsDouble(sampleRate / 2) * resolution);
    for (int bin = 1; bin < length / 2; bin++) {
      float gain = (float) Math.sqrt(density.applyAsDouble(bin * resolution) * resolution / 2);
      spectrum[2 * bin] *= gain;
      spectrum[2 * bin + 1] *= gain;
    }
    new FloatFFT_1D(length).realInverse(spectrum, true);
    for (int i = 0; i < out.length; i++) {
      out[i] = spectrum[i] * length;
    }
  }
}
