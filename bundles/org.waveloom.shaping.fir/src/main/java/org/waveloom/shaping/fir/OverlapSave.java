package org.waveloom.shaping.fir;

import java.util.Arrays;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Fft;

/**
 * Convolves complex samples with many real taps, block by block through the FFT. Blocks overlap by
 * the length of the taps less one, and the results that wrap around are dropped.
 */
final class OverlapSave {
  /** With fewer taps the band product is as fast. */
  static final int LEAST_TAPS = 100;

  private final float[] taps;
  private final Fft fft;
  private final float[] gainRe;
  private final float[] gainIm;
  private final float[] re;
  private final float[] im;

  OverlapSave(float[] taps) {
    this.taps = taps.clone();
    int length = Math.max(1024, 4 * Integer.highestOneBit(taps.length));
    fft = new Fft(length);
    gainRe = new float[length];
    gainIm = new float[length];
    re = new float[length];
    im = new float[length];
    for (int i = 0; i < taps.length; i++) {
      gainRe[i] = taps[i] / length;
    }
    fft.forward(gainRe, gainIm);
  }

  boolean hasTaps(float[] other) {
    return Arrays.equals(taps, other);
  }

  /** Fills the output with the full convolution, from its sample {@code first} on. */
  void convolve(Signal in, int first, Signal out) {
    int overlap = taps.length - 1;
    int step = fft.length() - overlap;
    for (int at = 0; at < out.length(); at += step) {
      cut(in.re(), first + at - overlap, re);
      cut(in.im(), first + at - overlap, im);
      fft.forward(re, im);
      weigh(re, im, gainRe, gainIm);
      fft.inverse(re, im);
      int count = Math.min(step, out.length() - at);
      System.arraycopy(re, overlap, out.re(), at, count);
      System.arraycopy(im, overlap, out.im(), at, count);
    }
  }

  /** Fills a block with the values from a start on, and with zeros beyond their ends. */
  private static void cut(float[] values, int start, float[] block) {
    int from = Math.max(0, -start);
    int to = Math.min(block.length, values.length - start);
    Arrays.fill(block, 0, from, 0);
    System.arraycopy(values, start + from, block, from, to - from);
    Arrays.fill(block, to, block.length, 0);
  }

  private static void weigh(float[] re, float[] im, float[] gainRe, float[] gainIm) {
    for (int k = 0; k < re.length; k++) {
      float x = re[k];
      float y = im[k];
      re[k] = x * gainRe[k] - y * gainIm[k];
      im[k] = x * gainIm[k] + y * gainRe[k];
    }
  }
}
