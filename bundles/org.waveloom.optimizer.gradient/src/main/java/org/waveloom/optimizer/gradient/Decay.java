package org.waveloom.optimizer.gradient;

import java.util.function.DoubleUnaryOperator;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.api.parameter.Schedule;

/**
 * How a constant learning rate falls over a stage, so that the noise of the last steps is small.
 */
public enum Decay {
  /** Half a cosine over the last 30 % of the steps. */
  LATE(0.7),
  /** Half a cosine over all steps. */
  COSINE(0),
  /** The full rate throughout. */
  NONE(1);

  static final String DOC =
      "Lowers a constant learning rate to 2 % of it: over the last 30 % of the steps (late), over"
          + " all of them (cosine), or not at all.";
  private static final double FINAL_SHARE = 0.02;

  private final double start;

  Decay(double start) {
    this.start = start;
  }

  /** Returns the rate as a function of the share of the stage that is done. */
  DoubleUnaryOperator applyTo(Schedule rate, Wiring link) {
    if (!rate.isConstant()) {
      link.refuseIfSet("decay", "learning-rate has its own schedule, so leave out one of the two");
      return rate::at;
    }
    if (rate.at(0) == 0) {
      throw SetupException.at("learning-rate", "a rate of 0 learns nothing: set it above 0");
    }
    return progress -> rate.at(progress) * share(progress);
  }

  private double share(double progress) {
    if (progress <= start) {
      return 1;
    }
    double cosine = StrictMath.cos(Math.PI * (progress - start) / (1 - start));
    return FINAL_SHARE + (1 - FINAL_SHARE) * (1 + cosine) / 2;
  }
}
