package org.waveloom.io;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.waveloom.api.Constellation;

/**
 * The generalised mutual information of equally likely points in Gaussian noise, with exact bit
 * metrics: m less the mean, over points and noise, of the sum over bits of log2(the likelihood of
 * all points / that of the points which share the bit). The mean over the noise is taken by the
 * trapezoidal rule, whose error falls exponentially with the step.
 */
record BitwiseInformation(Constellation points) {
  /** In standard deviations. */
  private static final double STEP = 0.7;

  private static final int STEPS = 6;
  private static final double NEGLIGIBLE_EXPONENT = -25;
  private static final double LOWEST_SNR = -10;
  private static final double HIGHEST_SNR = 70;
  private static final int HALVINGS = 9;

  /** Returns the Es/N0 in decibels that gives so many bits, unless points coincide. */
  OptionalDouble snrAt(double bits) {
    double low = LOWEST_SNR;
    double high = HIGHEST_SNR;
    double belowBy = Double.NaN;
    double aboveBy = Double.NaN;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      double excess = at(middle) - bits;
      if (excess < 0) {
        low = middle;
        belowBy = -excess;
      } else {
        high = middle;
        aboveBy = excess;
      }
    }
    return DoubleStream.of(low + (high - low) * belowBy / (belowBy + aboveBy))
        .filter(Double::isFinite)
        .findAny();
  }

  private double at(double snr) {
    double deviation = Math.sqrt(Math.pow(10, -snr / 10) / 2);
    double loss = 0;
    double weights = 0;
    for (int i = -STEPS; i <= STEPS; i++) {
      for (int q = -STEPS; q <= STEPS; q++) {
        if (i * i + q * q <= STEPS * STEPS + STEPS) {
          double weight = Math.exp(-STEP * STEP * (i * i + q * q) / 2);
          weights += weight * points.order();
          for (int sent = 0; sent < points.order(); sent++) {
            loss += weight * loss(sent, i * STEP, q * STEP, deviation);
          }
        }
      }
    }
    return points.bitsPerSymbol() - loss / weights / Math.log(2);
  }

  /** Returns the nats lost on one point and one value of the noise, in standard deviations. */
  private double loss(int sent, double noiseRe, double noiseIm, double deviation) {
    double[] sharing = new double[points.bitsPerSymbol()];
    double all = 0;
    for (int label = 0; label < points.order(); label++) {
      double re = (points.re()[sent] - points.re()[label]) / deviation;
      double im = (points.im()[sent] - points.im()[label]) / deviation;
      double exponent = -re * (re / 2 + noiseRe) - im * (im / 2 + noiseIm);
      if (exponent > NEGLIGIBLE_EXPONENT) {
        double likelihood = Math.exp(exponent);
        all += likelihood;
        for (int bit = 0; bit < sharing.length; bit++) {
          sharing[bit] += (~(label ^ sent) >> bit & 1) * likelihood;
        }
      }
    }
    double ratio = 1;
    for (double share : sharing) {
      ratio *= all / share;
    }
    return Math.log(ratio);
  }
}
