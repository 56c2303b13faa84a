package org.waveloom.api;

import org.osgi.annotation.versioning.ProviderType;

/** Repeatable random numbers. The same calls give the same numbers on every processor. */
@ProviderType
public interface RandomStream {
  /** Returns a number drawn uniformly from [0, 1). */
  double uniform();

  /** Fills an array with words of 32 fair bits. */
  void words(int[] out);

  /** Fills an array with fair bits, one in each byte. */
  void bits(byte[] out);

  /** Fills an array with independent Gaussian numbers of zero mean and unit variance. */
  void gaussians(float[] out);
}
