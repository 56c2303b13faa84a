package org.waveloom.kernels;

import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A transform of any length, by JTransforms. */
final class GeneralFft implements Fft.Transform {
  static {
    // The workers already fill the cores.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final FloatFFT_1D transform;
  private final float[] interleaved;

  GeneralFft(int length) {
    transform = new FloatFFT_1D(length);
    interleaved = new float[2 * length];
  }

  @Override
  public void forward(float[] re, float[] im) {
    for (int i = 0; i < re.length; i++) {
      interleaved[2 * i] = re[i];
      interleaved[2 * i + 1] = im[i];
    }
    transform.complexForward(interleaved);
    for (int i = 0; i < re.length; i++) {
      re[i] = interleaved[2 * i];
      im[i] = interleaved[2 * i + 1];
    }
  }
}
