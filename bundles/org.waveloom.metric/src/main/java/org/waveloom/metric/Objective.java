package org.waveloom.metric;

import java.util.function.DoubleConsumer;
import org.waveloom.api.Tape;

/** A metric's value for one frame, as the array of one number that a tape can track. */
final class Objective {
  private Objective() {}

  /**
   * Returns the value, and records its adjoint if its inputs are tracked.
   *
   * @param adjoint takes the derivative of the loss by the value; it is not called if that is 0
   */
  static float[] of(double value, Tape tape, boolean tracked, DoubleConsumer adjoint) {
    float[] result = {(float) value};
    if (tracked) {
      tape.record(
          result,
          () -> {
            float slope = tape.gradient(result)[0];
            if (slope != 0) {
              adjoint.accept(slope);
            }
          });
    }
    return result;
  }
}
