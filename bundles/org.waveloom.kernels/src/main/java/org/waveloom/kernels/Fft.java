package org.waveloom.kernels;

/**
 * The discrete Fourier transform of one length, in place, for one worker. Neither direction is
 * scaled, so a forward and an inverse transform together multiply by the length.
 *
 * <p>Powers of two from 256, and lengths up to about 1000 that are the product of two small
 * factors, take vector paths, which give the same bits at every vector width. JTransforms serves
 * all other lengths, and is the scalar twin; the two agree to rounding only.
 */
public final class Fft {
  private final int length;
  private final Transform transform;

  /** A forward transform. */
  interface Transform {
    void forward(float[] re, float[] im);
  }

  /** Prepares transforms of any positive length. */
  public Fft(int length) {
    if (length < 1) {
      throw new IllegalArgumentException("a transform cannot have " + length + " points");
    }
    this.length = length;
    this.transform = fastest(length);
  }

  private static Transform fastest(int length) {
    if (Simd.available() && VectorFft.supports(length)) {
      return new VectorFft(length);
    }
    return Simd.available() && TwoFactorFft.supports(length)
        ? new TwoFactorFft(length)
        : new GeneralFft(length);
  }

  /** Returns the number of points. */
  public int length() {
    return length;
  }

  /** Replaces x by X[k] = sum of x[n] exp(-j 2 pi k n / N). */
  public void forward(float[] re, float[] im) {
    if (re.length != length || im.length != length) {
      throw new IllegalArgumentException(
          "a transform of " + length + " points got " + re.length + " and " + im.length);
    }
    transform.forward(re, im);
  }

  /** Replaces X by x[n] = sum of X[k] exp(j 2 pi k n / N), with no factor 1 / N. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // Exchanging the parts reverses time.
  public void inverse(float[] re, float[] im) {
    forward(im, re);
  }
}
