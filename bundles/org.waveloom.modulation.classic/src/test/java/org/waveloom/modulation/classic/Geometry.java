package org.waveloom.modulation.classic;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.waveloom.api.Constellation;

/** Figures of merit of a constellation with equally likely points, from their definitions. */
final class Geometry {
  private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(20);

  private Geometry() {}

  static double minimumDistance(Constellation points) {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < points.order(); a++) {
      for (int b = 0; b < a; b++) {
        least = Math.min(least, squaredDistance(points, b, points.re()[a], points.im()[a]));
      }
    }
    return Math.sqrt(least);
  }

  /** Returns the mean number of bits by which a point differs from its nearest neighbours. */
  static double grayPenalty(Constellation points) {
    double reach = Math.pow(1.01 * minimumDistance(points), 2);
    double sum = 0;
    for (int a = 0; a < points.order(); a++) {
      int neighbours = 0;
      double bits = 0;
      for (int b = 0; b < points.order(); b++) {
        if (a != b && squaredDistance(points, b, points.re()[a], points.im()[a]) < reach) {
          neighbours++;
          bits += Integer.bitCount(a ^ b);
        }
      }
      sum += bits / neighbours;
    }
    return sum / points.order();
  }

  /** Returns the generalised mutual information on AWGN, by Gauss-Hermite quadrature. */
  static double gmi(Constellation points, double snrDb) {
    double noise = Math.pow(10, -snrDb / 10);
    double lost = 0;
    for (int sent = 0; sent < points.order(); sent++) {
      for (int i = 0; i < HERMITE.getNumberOfPoints(); i++) {
        for (int q = 0; q < HERMITE.getNumberOfPoints(); q++) {
          double re = points.re()[sent] + Math.sqrt(noise) * HERMITE.getPoint(i);
          double im = points.im()[sent] + Math.sqrt(noise) * HERMITE.getPoint(q);
          double weight = HERMITE.getWeight(i) * HERMITE.getWeight(q) / Math.PI;
          lost += weight * bitsLost(points, sent, re, im, noise);
        }
      }
    }
    return points.bitsPerSymbol() - lost / points.order();
  }

  private static double bitsLost(
      Constellation points, int sent, double re, double im, double noise) {
    double all = 0;
    double[] agreeing = new double[points.bitsPerSymbol()];
    for (int label = 0; label < points.order(); label++) {
      double likelihood = Math.exp(-squaredDistance(points, label, re, im) / noise);
      all += likelihood;
      for (int bit = 0; bit < agreeing.length; bit++) {
        agreeing[bit] += likelihood * (~(label ^ sent) >> bit & 1);
      }
    }
    double lost = 0;
    for (double part : agreeing) {
      lost += Math.log(all / part) / Math.log(2);
    }
    return lost;
  }

  private static double squaredDistance(Constellation points, int label, double re, double im) {
    double across = points.re()[label] - re;
    double up = points.im()[label] - im;
    return across * across + up * up;
  }
}
