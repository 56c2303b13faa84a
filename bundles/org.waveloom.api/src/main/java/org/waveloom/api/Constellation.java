package org.waveloom.api;

import java.util.Arrays;

/**
 * 2<sup>m</sup> points of unit mean power, with their probabilities. A point's label is its index,
 * most significant bit first.
 */
public final class Constellation {
  private final Signal points;
  private final float[] probabilities;

  private Constellation(Signal points, float[] probabilities) {
    int order = points.length();
    if (order < 2 || Integer.bitCount(order) != 1 || probabilities.length != order) {
      throw new IllegalArgumentException(
          "a constellation needs 2, 4, 8, ... points, each with a probability, but has "
              + order
              + " points and "
              + probabilities.length
              + " probabilities");
    }
    this.points = points;
    this.probabilities = probabilities;
  }

  /** Returns equally likely points, scaled to unit mean power. */
  public static Constellation of(double[] re, double[] im) {
    double[] weights = new double[re.length];
    Arrays.fill(weights, 1);
    return of(re, im, weights);
  }

  /** Returns points with probabilities in proportion to the weights, scaled to unit mean power. */
  public static Constellation of(double[] re, double[] im, double[] weights) {
    double total = Arrays.stream(weights).sum();
    double power = 0;
    for (int label = 0; label < re.length; label++) {
      power += weights[label] / total * (re[label] * re[label] + im[label] * im[label]);
    }
    if (!(power > 0 && Double.isFinite(power))) {
      throw new IllegalArgumentException("a constellation's mean power is " + power);
    }
    double amplitude = Math.sqrt(power);
    return new Constellation(
        Signal.of(divided(re, amplitude), divided(im, amplitude)), divided(weights, total));
  }

  /** Wraps arrays that are already normalised, without a copy, so that a tape can track them. */
  public static Constellation wrap(Signal points, float[] probabilities) {
    return new Constellation(points, probabilities);
  }

  private static float[] divided(double[] values, double divisor) {
    float[] result = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      result[i] = (float) (values[i] / divisor);
    }
    return result;
  }

  /** Returns the points by label. */
  public Signal points() {
    return points;
  }

  /** Returns the points' in-phase parts by label. */
  public float[] re() {
    return points.re();
  }

  /** Returns the points' quadrature parts by label. */
  public float[] im() {
    return points.im();
  }

  /** Returns the points' probabilities by label. */
  public float[] probabilities() {
    return probabilities;
  }

  /** Returns the number of points. */
  public int order() {
    return probabilities.length;
  }

  /** Returns the bits in a label. */
  public int bitsPerSymbol() {
    return Integer.numberOfTrailingZeros(order());
  }

  /** Returns one bit of a label; position 0 is the most significant, which is sent first. */
  public int bit(int label, int position) {
    return (label >> (bitsPerSymbol() - 1 - position)) & 1;
  }

  /** Tells whether all points are equally likely. */
  public boolean isUniform() {
    for (float probability : probabilities) {
      if (probability != probabilities[0]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the entropy in bits per symbol. */
  public double entropy() {
    if (isUniform()) {
      return bitsPerSymbol();
    }
    double nats = 0;
    for (float probability : probabilities) {
      nats -= probability > 0 ? probability * StrictMath.log(probability) : 0;
    }
    return nats / StrictMath.log(2);
  }

  /** Returns the power of the outermost point, which is the peak-to-average power ratio. */
  public double peakPower() {
    double peak = 0;
    for (int label = 0; label < order(); label++) {
      double re = re()[label];
      double im = im()[label];
      peak = Math.max(peak, re * re + im * im);
    }
    return peak;
  }
}
