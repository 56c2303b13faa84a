package org.waveloom.engine.statistics;

import org.apache.commons.math3.special.Beta;
import org.waveloom.engine.result.Estimate;

/**
 * The interval of an error rate: Clopper and Pearson's, for the number of independent trials that
 * would scatter as the frames did (Korn and Graubard, "Confidence intervals for proportions with
 * small expected number of positive counts estimated from survey data", 1998). Bursts lower it.
 */
final class ErrorRates {
  private static final double TAIL = 0.025;
  private static final double NORMAL_QUANTILE = 1.959964;

  /** From this many effective errors on, Wilson's closed form is as good and much quicker. */
  private static final double MANY = 2000;

  private ErrorRates() {}

  /**
   * Estimates a rate.
   *
   * @param independent how many parts of all frames are known to be independent
   */
  static Estimate estimate(Sums sums, long frames, double independent) {
    double trials = sums.values()[1];
    double rate = sums.values()[0] / trials;
    if (!(rate >= 0 && rate <= 1)) {
      return new Estimate(rate, 0, 1, Math.round(trials));
    }
    double effective = Math.min(independent, trials);
    if (rate > 0 && rate < 1 && frames > 1) {
      double variance = sums.scatterAbout(rate) / (trials * trials) * frames / (frames - 1);
      double doubt = Jackknife.student(frames - 1) / NORMAL_QUANTILE;
      double measured = Math.min(trials, rate * (1 - rate) / variance) / (doubt * doubt);
      effective = Math.max(effective, measured);
    }
    double errors = rate * effective;
    return new Estimate(
        rate,
        lower(errors, effective),
        1 - lower(effective - errors, effective),
        Math.round(trials));
  }

  private static double lower(double errors, double trials) {
    if (errors <= 0) {
      return 0;
    }
    if (errors >= trials) {
      return StrictMath.pow(TAIL, 1 / trials);
    }
    if (Math.min(errors, trials - errors) > MANY) {
      double square = NORMAL_QUANTILE * NORMAL_QUANTILE;
      double margin = NORMAL_QUANTILE * Math.sqrt(errors * (1 - errors / trials) + square / 4);
      return (errors + square / 2 - margin) / (trials + square);
    }
    // Bisection on the log-odds is equally accurate near 0 and near 1.
    double below = -60;
    double above = 36;
    for (int i = 0; i < 44; i++) {
      double middle = (below + above) / 2;
      if (Beta.regularizedBeta(probability(middle), errors, trials - errors + 1) < TAIL) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return probability(below);
  }

  private static double probability(double logOdds) {
    return 1 / (1 + StrictMath.exp(-logOdds));
  }
}
