package org.waveloom.modulation.classic;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;

/**
 * Labels for few bit errors: K. Zeger and A. Gersho, "Pseudo-Gray coding", 1990. Each point in turn
 * exchanges its label with the point that lowers the cost most, until no exchange helps.
 *
 * <p>The cost is the sum, over pairs of points, of the bits in which they differ times exp(-d^2 /
 * (4 N0)), at the noise where about one symbol in a hundred is wrong. Small constellations also
 * start from shuffled labels, since the search ends in a local minimum.
 */
final class BinarySwitching {
  /** The exponent d^2 / (4 N0) of the nearest two points. */
  private static final double NEAREST_EXPONENT = 3.5;

  /** Pairs whose weight is below this share of the largest are left out. */
  private static final double NEGLIGIBLE = 1e-3;

  /** The number of starts times the square of the order, which sets the time taken. */
  private static final int EFFORT = 1 << 17;

  private static final double LEAST_GAIN = 1e-9;

  private final int[][] neighbours;
  private final double[][] weights;

  private BinarySwitching(Constellation points) {
    int order = points.order();
    double least = Double.MAX_VALUE;
    for (int point = 0; point < order; point++) {
      for (int other = 0; other < point; other++) {
        least = Math.min(least, squaredDistance(points, point, other));
      }
    }
    double scale = NEAREST_EXPONENT / least;
    double reach = least - StrictMath.log(NEGLIGIBLE) / scale;
    neighbours = new int[order][];
    weights = new double[order][];
    for (int point = 0; point < order; point++) {
      int own = point;
      neighbours[own] =
          IntStream.range(0, order)
              .filter(other -> other != own && squaredDistance(points, own, other) < reach)
              .toArray();
      weights[own] =
          Arrays.stream(neighbours[own])
              .mapToDouble(other -> StrictMath.exp(-scale * squaredDistance(points, own, other)))
              .toArray();
    }
  }

  /** Returns the same points, equally likely, with other labels. */
  static Constellation relabel(Constellation points) {
    int[] labels = new BinarySwitching(points).bestLabels();
    double[] re = new double[labels.length];
    double[] im = new double[labels.length];
    for (int point = 0; point < labels.length; point++) {
      re[labels[point]] = points.re()[point];
      im[labels[point]] = points.im()[point];
    }
    return Constellation.of(re, im);
  }

  private static double squaredDistance(Constellation points, int one, int other) {
    double re = points.re()[one] - points.re()[other];
    double im = points.im()[one] - points.im()[other];
    return re * re + im * im;
  }

  private int[] bestLabels() {
    int order = neighbours.length;
    int[] best = IntStream.range(0, order).map(point -> point ^ (point >> 1)).toArray();
    descend(best);
    // The specification of Random fixes its numbers, so every machine finds the same labels.
    Random random = new Random(order);
    for (int start = 0; start < EFFORT / order / order; start++) {
      int[] labels = best.clone();
      for (int kick = 0; kick < order / 4; kick++) {
        exchange(labels, random.nextInt(order), random.nextInt(order));
      }
      descend(labels);
      best = cost(labels) < cost(best) - LEAST_GAIN ? labels : best;
    }
    return best;
  }

  private void descend(int[] labels) {
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int point = 0; point < labels.length; point++) {
        int partner = bestPartner(labels, point);
        exchange(labels, point, partner);
        improved |= partner != point;
      }
    }
  }

  /** Returns the point itself if no exchange helps. */
  private int bestPartner(int[] labels, int point) {
    int best = point;
    double bestGain = LEAST_GAIN;
    double own = cost(labels, point);
    for (int other = 0; other < labels.length; other++) {
      double before = own + cost(labels, other);
      exchange(labels, point, other);
      double gain = before - cost(labels, point) - cost(labels, other);
      exchange(labels, point, other);
      if (gain > bestGain) {
        best = other;
        bestGain = gain;
      }
    }
    return best;
  }

  private double cost(int[] labels) {
    double cost = 0;
    for (int point = 0; point < labels.length; point++) {
      cost += cost(labels, point);
    }
    return cost;
  }

  private double cost(int[] labels, int point) {
    double cost = 0;
    for (int i = 0; i < neighbours[point].length; i++) {
      cost += weights[point][i] * Integer.bitCount(labels[point] ^ labels[neighbours[point][i]]);
    }
    return cost;
  }

  private static void exchange(int[] labels, int one, int other) {
    int label = labels[one];
    labels[one] = labels[other];
    labels[other] = label;
  }
}
