package org.waveloom.engine.statistics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.waveloom.engine.result.Estimate;

/**
 * A value, and what it is when each group of frames is left out: the delete-a-group jackknife
 * (Kott, "The delete-a-group jackknife", 2001). It gives an interval for any smooth function of
 * sums.
 *
 * @param value the value of all frames
 * @param without the value without each group
 * @param groups how many groups, the first ones, hold frames
 */
record Jackknife(double value, double[] without, int groups) {
  private static final double[] STUDENT =
      IntStream.range(0, Batches.GROUPS)
          .mapToDouble(freedom -> freedom == 0 ? Double.POSITIVE_INFINITY : quantile(freedom))
          .toArray();

  static Jackknife of(double[][] groups, long frames, ToDoubleFunction<double[]> metric) {
    double[] total = new double[groups[0].length];
    Arrays.stream(groups).forEach(group -> Sums.add(group, total));
    double[] without = new double[groups.length];
    for (int left = 0; left < groups.length && frames > 1; left++) {
      double[] group = groups[left];
      double[] rest = new double[total.length];
      Arrays.setAll(rest, i -> total[i] - group[i]);
      without[left] = metric.applyAsDouble(rest);
    }
    return new Jackknife(
        metric.applyAsDouble(total), without, (int) Math.min(frames, groups.length));
  }

  /** Returns Student's two-sided 95 % quantile. */
  static double student(long freedom) {
    return freedom < STUDENT.length ? STUDENT[(int) freedom] : quantile(Math.min(freedom, 100_000));
  }

  private static double quantile(long freedom) {
    return new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
  }

  /** Returns the difference from another over the same groups, in which shared noise cancels. */
  Jackknife minus(Jackknife other) {
    double[] differences = new double[without.length];
    Arrays.setAll(differences, group -> difference(without[group], other.without[group]));
    boolean bounded = Math.min(groups, other.groups) > 1;
    return new Jackknife(
        difference(value, other.value), differences, bounded ? Math.max(groups, other.groups) : 1);
  }

  /** Values that differ only by the rounding of their sums are equal. */
  private static double difference(double own, double other) {
    return Math.abs(own - other) < 1e-12 * Math.abs(own) ? 0 : own - other;
  }

  Estimate estimate(long samples) {
    double mean = Arrays.stream(without, 0, groups).sum() / groups;
    double scatter = Arrays.stream(without, 0, groups).map(v -> (v - mean) * (v - mean)).sum();
    double margin = student(groups - 1) * Math.sqrt(scatter * (groups - 1) / groups);
    return Double.isFinite(margin)
        ? new Estimate(value, value - margin, value + margin, samples)
        : new Estimate(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, samples);
  }
}
