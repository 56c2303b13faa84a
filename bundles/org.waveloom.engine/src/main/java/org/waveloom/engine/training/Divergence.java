package org.waveloom.engine.training;

import java.util.function.DoubleSupplier;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Model;

/**
 * Keeps the last good weights, and notices an objective that has run away. Constraints may well
 * make it worse than at the start, so only a rise by several times its size counts.
 */
final class Divergence {
  private static final double GOOD_RISE = 0.25;
  private static final double RUNAWAY_RISE = 5;
  private static final int PATIENCE = 10;

  private final Lesson lesson;
  private final float[] lastGood;
  private double start = Double.NaN;
  private int badSteps;

  Divergence(Lesson lesson, float[] position) {
    this.lesson = lesson;
    this.lastGood = position.clone();
  }

  /** Judges the objective of the weights that the model holds now; the position is the next. */
  void check(double objective, float[] position) {
    if (Double.isNaN(start)) {
      start = objective;
    }
    double rise = rise(objective, start);
    if (rise <= GOOD_RISE) {
      lesson.copyNumbers(lastGood);
    }
    badSteps = rise > RUNAWAY_RISE ? badSteps + 1 : 0;
    if (badSteps >= PATIENCE) {
      throw diverged(position);
    }
  }

  /**
   * Judges the final weights, which have no further steps to recover in. One bad frame, as with a
   * cycle slip, must not condemn them, so the last good ones are tried on the same frames first.
   */
  void checkLast(double objective, float[] position, DoubleSupplier ofLastGood) {
    if (rise(objective, start) > RUNAWAY_RISE
        && rise(objective, ofLastGood.getAsDouble()) > RUNAWAY_RISE) {
      throw diverged(position);
    }
  }

  private static double rise(double objective, double from) {
    return (objective - from) / Math.max(1, Math.abs(from));
  }

  private BlockFailure diverged(float[] position) {
    return new BlockFailure(farthest(position).site(), "diverged; try a lower learning rate");
  }

  /** Returns the weights that have moved most for their size since they were last good. */
  private Model.Learned farthest(float[] position) {
    Model.Learned farthest = lesson.trained().get(0);
    double most = 0;
    int offset = 0;
    for (Model.Learned weights : lesson.trained()) {
      double moved = 0;
      double size = weights.values().length * 1e-4;
      for (int i = offset; i < offset + weights.values().length; i++) {
        moved += Math.pow(position[i] - lastGood[i], 2);
        size += Math.pow(lastGood[i], 2);
      }
      if (moved / size > most) {
        most = moved / size;
        farthest = weights;
      }
      offset += weights.values().length;
    }
    return farthest;
  }

  float[] lastGood() {
    return lastGood;
  }

  void exchange(Ledger ledger) {
    start = ledger.number(start);
    badSteps = ledger.count(badSteps);
    ledger.numbers(lastGood);
  }
}
