package org.waveloom.api;

/**
 * Complex samples of one polarisation, as two arrays of equal length.
 *
 * <p>A signal has unit energy per symbol at every sample rate, so white noise of variance N0 per
 * sample is an Es/N0 of 1/N0. Variants and metrics share signals: a block never writes to its
 * input.
 */
public final class Signal {
  private final float[] re;
  private final float[] im;
  private final double samplesPerSymbol;
  private final double noiseVariance;
  private final int ramp;

  private Signal(float[] re, float[] im, double samplesPerSymbol, double noiseVariance, int ramp) {
    if (re.length != im.length) {
      throw new IllegalArgumentException(
          "a signal has " + re.length + " real but " + im.length + " imaginary parts");
    }
    this.re = re;
    this.im = im;
    this.samplesPerSymbol = samplesPerSymbol;
    this.noiseVariance = noiseVariance;
    this.ramp = ramp;
  }

  /** Wraps two arrays as noise-free symbols, one sample each. */
  public static Signal of(float[] re, float[] im) {
    return new Signal(re, im, 1, 0, 0);
  }

  /** Returns the in-phase parts. */
  public float[] re() {
    return re;
  }

  /** Returns the quadrature parts. */
  public float[] im() {
    return im;
  }

  /** Returns the number of samples. */
  public int length() {
    return re.length;
  }

  /** Returns the sample rate in units of the symbol rate. */
  public double samplesPerSymbol() {
    return samplesPerSymbol;
  }

  /** Returns the variance, per complex sample, of the additive noise that it is known to hold. */
  public double noiseVariance() {
    return noiseVariance;
  }

  /** Returns how many samples at each end are a filter's transient and not steady state. */
  public int ramp() {
    return ramp;
  }

  /** Returns a signal with these properties and other samples. */
  public Signal withSamples(float[] re, float[] im) {
    return new Signal(re, im, samplesPerSymbol, noiseVariance, ramp);
  }

  /** Returns these samples at another rate, with the ramp counted at that rate. */
  public Signal withSampling(double samplesPerSymbol, int ramp) {
    return new Signal(re, im, samplesPerSymbol, noiseVariance, ramp);
  }

  /** Returns these samples with another known noise variance. */
  public Signal withNoiseVariance(double noiseVariance) {
    return new Signal(re, im, samplesPerSymbol, noiseVariance, ramp);
  }
}
