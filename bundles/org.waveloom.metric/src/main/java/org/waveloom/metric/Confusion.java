package org.waveloom.metric;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.waveloom.api.Constellation;

/**
 * The probability that one point is taken for another in white Gaussian noise. It is exact, with
 * any labels, for equally likely points on a rectangular grid or evenly spread on a circle; for all
 * others it is the pairwise error probability, whose sum is the union bound.
 *
 * <p>M. K. Simon and M.-S. Alouini, "Digital communication over fading channels", 2005, chapter 8.
 */
final class Confusion {
  /** Points from a file may have only four or five digits. */
  private static final double SAME = 1e-4;

  private static final int PANELS = 16;
  private static final int POINTS_PER_PANEL = 16;

  /** The probabilities for one constellation and noise variance. */
  interface Probability {
    /** Returns the probability of a decision for another label than the one sent. */
    double of(int sent, int decided);
  }

  private Confusion() {}

  static Probability in(Constellation points, double noiseVariance) {
    Optional<Probability> exact =
        points.isUniform()
            ? onGrid(points, noiseVariance).or(() -> onCircle(points, noiseVariance))
            : Optional.empty();
    return exact.orElse(pairwise(points, noiseVariance));
  }

  /** Returns the terms of the union bound. */
  static Probability pairwise(Constellation points, double noiseVariance) {
    return (sent, decided) -> mistaken(points, noiseVariance, sent, decided);
  }

  /** The two axes are decided independently. */
  private static Optional<Probability> onGrid(Constellation points, double noiseVariance) {
    double[] columns = levels(points.re());
    double[] rows = levels(points.im());
    int[] column = nearest(points.re(), columns);
    int[] row = nearest(points.im(), rows);
    int order = points.order();
    if (columns.length * rows.length != order
        || !areDistinct(IntStream.range(0, order).map(i -> column[i] * order + row[i]).toArray())) {
      return Optional.empty();
    }
    double[][] across = alongAxis(columns, noiseVariance);
    double[][] up = alongAxis(rows, noiseVariance);
    return Optional.of(
        (sent, decided) -> across[column[sent]][column[decided]] * up[row[sent]][row[decided]]);
  }

  private static double[] levels(float[] coordinates) {
    float[] sorted = coordinates.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > SAME)
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  /** Returns the index of each coordinate's level, which is the highest that does not exceed it. */
  private static int[] nearest(float[] coordinates, double[] levels) {
    return IntStream.range(0, coordinates.length)
        .map(i -> Arrays.binarySearch(levels, coordinates[i]))
        .map(found -> found >= 0 ? found : -found - 2)
        .toArray();
  }

  private static boolean areDistinct(int[] places) {
    return Arrays.stream(places).distinct().count() == places.length;
  }

  private static double[][] alongAxis(double[] levels, double noiseVariance) {
    double[] edges = new double[levels.length + 1];
    edges[0] = Double.NEGATIVE_INFINITY;
    edges[levels.length] = Double.POSITIVE_INFINITY;
    for (int i = 1; i < levels.length; i++) {
      edges[i] = (levels[i - 1] + levels[i]) / 2;
    }
    double[][] probabilities = new double[levels.length][levels.length];
    for (int sent = 0; sent < levels.length; sent++) {
      for (int decided = 0; decided < levels.length; decided++) {
        double lower = beyond(Math.abs(edges[decided] - levels[sent]), noiseVariance);
        double upper = beyond(Math.abs(edges[decided + 1] - levels[sent]), noiseVariance);
        probabilities[sent][decided] =
            sent == decided ? 1 - lower - upper : Math.abs(lower - upper);
      }
    }
    return probabilities;
  }

  private static Optional<Probability> onCircle(Constellation points, double noiseVariance) {
    int order = points.order();
    double sector = 2 * Math.PI / order;
    double first = StrictMath.atan2(points.im()[0], points.re()[0]);
    int[] place = new int[order];
    for (int label = 0; label < order; label++) {
      double re = points.re()[label];
      double im = points.im()[label];
      place[label] = Math.floorMod(Math.round((StrictMath.atan2(im, re) - first) / sector), order);
      double ideal = first + place[label] * sector;
      if (StrictMath.hypot(re - StrictMath.cos(ideal), im - StrictMath.sin(ideal)) > SAME) {
        return Optional.empty();
      }
    }
    if (!areDistinct(place)) {
      return Optional.empty();
    }
    double[] bySectors = bySectors(order, noiseVariance);
    return Optional.of((sent, decided) -> bySectors[Math.abs(place[sent] - place[decided])]);
  }

  /** Returns the probability of landing 1, 2, ... sectors away in one direction. */
  private static double[] bySectors(int order, double noiseVariance) {
    GaussIntegratorFactory rules = new GaussIntegratorFactory();
    double[] probabilities = new double[order];
    double further = 0;
    for (int away = order / 2; away >= 1; away--) {
      double edge = (2 * away - 1) * Math.PI / order;
      double past = phaseBeyond(edge, noiseVariance, rules);
      // The opposite sector is reached from both sides.
      probabilities[away] += past - further;
      probabilities[order - away] += past - further;
      further = past;
    }
    return probabilities;
  }

  /** Returns the probability of a phase error between an angle and pi, by Pawula's integral. */
  private static double phaseBeyond(
      double edge, double noiseVariance, GaussIntegratorFactory rules) {
    double snr = StrictMath.pow(StrictMath.sin(edge), 2) / noiseVariance;
    double width = (Math.PI - edge) / PANELS;
    double integral = 0;
    for (int panel = 0; panel < PANELS; panel++) {
      integral +=
          rules
              .legendre(POINTS_PER_PANEL, panel * width, (panel + 1) * width)
              .integrate(angle -> StrictMath.exp(-snr / StrictMath.pow(StrictMath.sin(angle), 2)));
    }
    return integral / (2 * Math.PI);
  }

  /** Unequal probabilities move the boundary towards the rarer point. */
  private static double mistaken(
      Constellation points, double noiseVariance, int sent, int decided) {
    double distance =
        Math.max(
            StrictMath.hypot(
                points.re()[sent] - points.re()[decided], points.im()[sent] - points.im()[decided]),
            Float.MIN_NORMAL);
    double odds = (double) points.probabilities()[sent] / points.probabilities()[decided];
    return beyond((distance + noiseVariance * StrictMath.log(odds) / distance) / 2, noiseVariance);
  }

  /** Returns the probability that the noise along one axis exceeds a distance. */
  static double beyond(double distance, double noiseVariance) {
    return Erf.erfc(distance / Math.sqrt(noiseVariance)) / 2;
  }
}
