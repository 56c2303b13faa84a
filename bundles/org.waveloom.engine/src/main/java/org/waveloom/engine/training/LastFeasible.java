package org.waveloom.engine.training;

import java.util.Optional;

/**
 * Remembers the last weights, near a lesson's end, that kept to its limits. The final steps jitter
 * about a limit, and chance should not decide on which side training ends. A metric that gives its
 * own excess counts rare events, which one step cannot judge, and so is left to the audit.
 */
final class LastFeasible {
  private static final double FROM_PROGRESS = 0.95;

  private final Lesson lesson;
  private Optional<float[]> weights = Optional.empty();

  LastFeasible(Lesson lesson) {
    this.lesson = lesson;
  }

  /** Judges the weights that the model holds now, by each term's mean value at them. */
  void offer(int step, double[] values) {
    if (!lesson.constraints().isEmpty()
        && lesson.progress(step) >= FROM_PROGRESS
        && holds(values)) {
      weights = Optional.of(lesson.numbers());
    }
  }

  private boolean holds(double[] values) {
    int first = lesson.objectives().size();
    for (int i = 0; i < lesson.constraints().size(); i++) {
      double value = values[first + i];
      if (!Double.isNaN(value) && !lesson.constraints().get(i).isMetBy(value)) {
        return false;
      }
    }
    return true;
  }

  Optional<float[]> weights() {
    return weights;
  }

  void exchange(Ledger ledger) {
    if (ledger.flag(weights.isPresent())) {
      weights = weights.or(() -> Optional.of(new float[lesson.size()]));
      ledger.numbers(weights.orElseThrow());
    }
  }
}
