package org.waveloom.engine.training;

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
  private float[] lastGood;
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
    double rise = (objective - start) / Math.max(1, Math.abs(start));
    if (rise <= GOOD_RISE) {
      lastGood = lesson.numbers();
    }
    badSteps = rise > RUNAWAY_RISE ? badSteps + 1 : 0;
    if (badSteps >= PATIENCE) {
      throw new BlockFailure(farthest(position).site(), "diverged; try a lower learning rate");
    }
  }

  /** Judges the final weights, which have no further steps to recover in. */
  void checkLast(double objective, float[] position) {
    badSteps = PATIENCE;
    check(objective, position);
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
}
