package org.waveloom.api.metric;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Figure;

/**
 * A figure of merit, as a function of sums over frames. Most have two sums, a total and a count,
 * and are their ratio.
 */
@ConsumerType
public interface Metric extends Block {
  /** Says what the value means. */
  Quantity quantity();

  /** Returns the number of sums. */
  default int sums() {
    return 2;
  }

  /** Adds one frame to the sums. */
  void measure(Trace trace, double[] sums);

  /** Returns the value of any set of frames from their sums. */
  default double value(double[] sums) {
    return sums[0] / sums[1];
  }

  /** Returns how many bits, symbols or samples the value rests on. */
  default long samples(double[] sums) {
    return Math.round(sums[1]);
  }

  /** Returns plots of the sums for the report, such as a distribution. */
  default List<Figure> figures(double[] sums) {
    return List.of();
  }

  /**
   * Returns one frame's value as an objective: an array of one number, which the tape tracks if the
   * metric has a gradient.
   */
  default float[] objective(Trace trace) {
    double[] sums = new double[sums()];
    measure(trace, sums);
    return new float[] {(float) value(sums)};
  }

  /**
   * Returns by how much one frame exceeds an upper limit, where the difference between {@link
   * #objective} and limit would not do: an array of one number whose mean over frames is at most 0
   * if the limit holds, and about 1 if it is missed by a decibel.
   */
  default Optional<float[]> excess(Trace trace, double limit) {
    return Optional.empty();
  }
}
