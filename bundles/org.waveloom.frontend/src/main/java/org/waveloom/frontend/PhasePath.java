package org.waveloom.frontend;

/**
 * A phase as a straight line plus a random walk, fitted to one measurement a cell by the smoother
 * of Rauch, Tung and Striebel. The walk's step is the likeliest of a ladder, so a steady carrier is
 * averaged over the whole block and a noisy one is followed.
 */
final class PhasePath {
  private static final double LEAST_WANDER = 1e-8;
  private static final double MOST_WANDER = 0.1;
  private static final double LADDER = 6;

  /** The variance of a slope, in rad^2 per cell^2, before anything is measured. */
  private static final double SLOPE_PRIOR = 1e-3;

  private final double[] measured;
  private final double[] information;
  private final double[] phases;
  private final double[] variances;

  PhasePath(int cells) {
    measured = new double[cells];
    information = new double[cells];
    phases = new double[cells];
    variances = new double[cells];
  }

  int cells() {
    return phases.length;
  }

  void measure(int cell, double phase, double inverseVariance) {
    measured[cell] = phase;
    information[cell] = inverseVariance;
  }

  /** Returns the phase at a cell's centre, or between two. */
  double at(double cell) {
    int left = Math.max(0, Math.min(cells() - 2, (int) cell));
    return phases[left] + (cell - left) * (phases[left + 1] - phases[left]);
  }

  void smooth() {
    double slope = slope();
    double wander = LEAST_WANDER;
    double leastCost = Double.POSITIVE_INFINITY;
    for (double trial = LEAST_WANDER; trial < MOST_WANDER; trial *= LADDER) {
      double cost = filter(slope, trial);
      if (cost < leastCost) {
        leastCost = cost;
        wander = trial;
      }
    }
    filter(slope, wander);
    for (int cell = cells() - 2; cell >= 0; cell--) {
      double share = variances[cell] / (variances[cell] + wander);
      phases[cell] += share * (phases[cell + 1] - slope - phases[cell]);
    }
  }

  /** Returns the slope of the weighted regression line. */
  private double slope() {
    double weight = 0;
    double moment = 0;
    for (int cell = 0; cell < cells(); cell++) {
      weight += information[cell];
      moment += information[cell] * cell;
    }
    double covariance = 0;
    double spread = 1 / SLOPE_PRIOR;
    for (int cell = 0; cell < cells(); cell++) {
      double distance = cell - moment / weight;
      covariance += information[cell] * distance * measured[cell];
      spread += information[cell] * distance * distance;
    }
    return covariance / spread;
  }

  /** Runs the Kalman filter, and returns twice the negative log-likelihood, up to a constant. */
  private double filter(double slope, double wander) {
    phases[0] = measured[0];
    variances[0] = 1 / information[0];
    double cost = 0;
    double product = 1;
    for (int cell = 1; cell < cells(); cell++) {
      double predicted = phases[cell - 1] + slope;
      double doubt = variances[cell - 1] + wander;
      double surprise = measured[cell] - predicted;
      double widening = 1 + doubt * information[cell];
      variances[cell] = doubt / widening;
      phases[cell] = predicted + variances[cell] * information[cell] * surprise;
      cost += surprise * surprise * information[cell] / widening;
      product *= widening;
      if (product > 1e100) {
        cost += StrictMath.log(product);
        product = 1;
      }
    }
    return cost + StrictMath.log(product);
  }
}
