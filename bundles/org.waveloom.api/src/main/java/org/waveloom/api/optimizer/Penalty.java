package org.waveloom.api.optimizer;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a violated constraint costs. A violation is at most 0 where the limit holds, and about 1
 * where it is missed by a decibel, or by a quarter if it is not in decibels.
 *
 * <p>Workers call {@link #cost} and {@link #slope} at once, but never during {@link #observe}.
 */
@ConsumerType
public interface Penalty {
  /** Returns what one frame's violation adds to its loss. */
  double cost(int constraint, double violation);

  /** Returns the derivative of the cost by the violation. */
  double slope(int constraint, double violation);

  /** Takes each constraint's mean violation, after every step. */
  void observe(double[] violations);
}
