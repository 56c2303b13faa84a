package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.kernels.Elementwise;

/** Runs the parts of a step on the crew, and takes their mean in order. */
final class Evaluation {
  /** The journal ends here, which bounds a checkpoint; what comes later is computed again. */
  private static final int MOST_JOURNAL_NUMBERS = 1 << 21;

  private final Lesson lesson;
  private final Session session;
  private final Feed feed;
  private final Queue<Lane> idleLanes = new ConcurrentLinkedQueue<>();
  private final List<Lane.Outcome> outcomes = new ArrayList<>();
  private final int terms;
  private final float[] gradient;

  /** Each result without a gradient, in order, for an optimizer that must start again. */
  private final List<double[]> journal = new ArrayList<>();

  private final boolean journaling;
  private int replayed;
  private int parts;

  /** The loss, and each term's amount and value, as means over a step's parts. */
  record Means(double[] numbers) {
    double loss() {
      return numbers[0];
    }

    double amount(int term) {
      return numbers[1 + 2 * term];
    }

    double value(int term) {
      return numbers[2 + 2 * term];
    }
  }

  Evaluation(Lesson lesson, Session session, Feed feed, boolean journaling) {
    this.lesson = lesson;
    this.session = session;
    this.feed = feed;
    this.journaling = journaling;
    terms = lesson.terms().size();
    gradient = new float[lesson.size()];
  }

  Means step(int step, Optional<Penalty> penalty, boolean backward) {
    Supplier<Means> work =
        () ->
            run(feed.moveTo(step), (lane, part) -> feed.begin(lane, step, part), penalty, backward);
    return backward ? work.get() : journaled(work);
  }

  Means validate(int step) {
    return journaled(
        () ->
            run(
                feed.validationParts(),
                (lane, part) -> feed.beginValidation(lane, step, part),
                Optional.empty(),
                false));
  }

  private Means journaled(Supplier<Means> work) {
    if (replayed < journal.size()) {
      return new Means(journal.get(replayed++));
    }
    Means means = work.get();
    if (journaling && journal.size() * means.numbers().length < MOST_JOURNAL_NUMBERS) {
      journal.add(means.numbers());
      replayed++;
    }
    return means;
  }

  private Means run(
      int count,
      BiFunction<Lane, Integer, Trace> start,
      Optional<Penalty> penalty,
      boolean backward) {
    parts = count;
    while (outcomes.size() < count) {
      outcomes.add(new Lane.Outcome(lesson));
    }
    session
        .crew()
        .forEach(
            count,
            part -> {
              Lane lane =
                  Optional.ofNullable(idleLanes.poll()).orElseGet(() -> session.lane(lesson));
              lane.run(() -> start.apply(lane, part), penalty, backward, outcomes.get(part));
              idleLanes.add(lane);
            });
    double[] means = new double[1 + 2 * terms];
    for (Lane.Outcome outcome : outcomes.subList(0, count)) {
      means[0] += outcome.loss / count;
      for (int term = 0; term < terms; term++) {
        means[1 + 2 * term] += outcome.amounts[term] / count;
        means[2 + 2 * term] += outcome.values[term] / count;
      }
    }
    return new Means(means);
  }

  /** Returns the mean gradient of the step that last ran backwards. */
  float[] gradient() {
    if (parts == 1) {
      return outcomes.get(0).gradient();
    }
    Arrays.fill(gradient, 0);
    outcomes
        .subList(0, parts)
        .forEach(outcome -> Elementwise.add(outcome.gradient(), gradient, gradient.length));
    float share = 1f / parts;
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] *= share;
    }
    return gradient;
  }

  void exchange(Ledger ledger) {
    ledger.rows(journal);
  }
}
