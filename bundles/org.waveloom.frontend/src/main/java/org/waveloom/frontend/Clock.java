package org.waveloom.frontend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;

/**
 * Measures the sample clock by the distances between the latest preambles. Those that disagree with
 * the median, as across the pause of a looping generator, are left out.
 */
final class Clock {
  static final int MEMORY = 64;

  private final Deque<Distance> distances = new ArrayDeque<>();
  private final double tolerance;
  private final double[] nominals;
  private double last = Double.NaN;

  private record Distance(double nominal, double excess) {}

  /** Takes the samples by which a distance may be off, and the distances that there are. */
  Clock(double tolerance, double... nominals) {
    this.tolerance = tolerance;
    this.nominals = nominals.clone();
  }

  /** Notes a preamble. One that lies before the last starts a new pass. */
  void tick(double position) {
    for (double nominal : nominals) {
      double excess = position - last - nominal;
      if (Math.abs(excess) < Synchroniser.MOST_DRIFT * nominal) {
        distances.addLast(new Distance(nominal, excess));
        break;
      }
    }
    if (distances.size() > MEMORY) {
      distances.removeFirst();
    }
    last = position;
  }

  /** Returns the share by which there are too many samples. */
  OptionalDouble drift() {
    if (distances.isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] shares = distances.stream().mapToDouble(d -> d.excess / d.nominal).sorted().toArray();
    // A pause only ever lengthens a distance, so of two in the middle the shorter counts.
    double median = shares[(shares.length - 1) / 2];
    double excess = 0;
    double nominal = 0;
    for (Distance distance : distances) {
      if (Math.abs(distance.excess - median * distance.nominal) < tolerance) {
        excess += distance.excess;
        nominal += distance.nominal;
      }
    }
    return OptionalDouble.of(excess / nominal);
  }
}
