package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.waveloom.api.Figure;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Wired;
import org.waveloom.kernels.Elementwise;

/** A lesson in progress, as its optimizer sees it. */
final class Descent implements Problem {
  private final Lesson lesson;
  private final long seed;
  private final Session session;
  private final Lane own;
  private final Queue<Lane> idleLanes = new ConcurrentLinkedQueue<>();
  private final List<Lane.Outcome> outcomes = new ArrayList<>();
  private final History history;
  private final Divergence divergence;
  private final LastFeasible lastFeasible;
  private final float[] position;
  private final float[] gradient;
  private final double[] amounts;
  private final double[] values;
  private Optional<Penalty> penalty = Optional.empty();
  private int evaluations;
  private int step;

  Descent(Lesson lesson, long seed, Session session) {
    this.lesson = lesson;
    this.seed = seed;
    this.session = session;
    own = session.lane(lesson, seed);

    history = new History(lesson);
    position = lesson.numbers();
    lastFeasible = new LastFeasible(lesson);
    gradient = new float[position.length];
    amounts = new double[lesson.terms().size()];
    values = new double[amounts.length];

    divergence = new Divergence(lesson, position);
  }

  /** Lets the optimizer work. If anything fails, the model goes back to its last good weights. */
  void run() {
    session.report(lesson, 0, "");
    Wired<Optimizer> optimizer = own.optimizer();
    try {
      own.workspace().run(optimizer.site(), () -> optimizer.block().minimize(this));
      if (hasStepsLeft()) {
        throw new BlockFailure(optimizer.site(), "gave up with steps left");
      }
      evaluate(false);
      divergence.checkLast(objective(), position);
      lastFeasible.offer(step, values);
      lastFeasible.weights().ifPresent(this::publish);
    } catch (RuntimeException failure) {
      publish(divergence.lastGood());
      throw failure;
    }
  }

  List<Figure> figures() {
    return history.figures();
  }

  private void publish(float[] numbers) {
    int offset = 0;
    for (Model.Learned weights : lesson.trained()) {
      System.arraycopy(numbers, offset, weights.values(), 0, weights.values().length);
      offset += weights.values().length;
    }
  }

  private double evaluate(boolean backward) {
    publish(position);
    for (Model.Learned weights : lesson.trained()) {
      if (!Double.isFinite(Elementwise.sum(weights.values()))) {
        throw new BlockFailure(
            weights.site(), "has weights of NaN or infinity; try a lower learning rate");
      }
    }
    int frames = lesson.batching().frames(lesson.progress(step));
    while (outcomes.size() < frames) {
      outcomes.add(new Lane.Outcome(lesson));
    }
    outcomes.subList(frames, outcomes.size()).clear();
    own.workspace()
        .outside(() -> session.crew().forEach(outcomes.size(), frame -> run(frame, backward)));
    double loss = 0;
    for (Lane.Outcome outcome : outcomes) {
      loss += outcome.loss / outcomes.size();
      for (int term = 0; term < amounts.length; term++) {
        amounts[term] += outcome.amounts[term] / outcomes.size();
        values[term] += outcome.values[term] / outcomes.size();
      }
    }
    evaluations++;
    return loss;
  }

  private void run(int frame, boolean backward) {
    Lane lane = Optional.ofNullable(idleLanes.poll()).orElseGet(() -> session.lane(lesson, seed));
    lane.run(step, frame, penalty, backward, outcomes.get(frame));
    idleLanes.add(lane);
  }

  private double objective() {
    return Arrays.stream(amounts, 0, lesson.objectives().size()).sum() / evaluations;
  }

  @Override
  public double loss() {
    return evaluate(false);
  }

  @Override
  public float[] gradient() {
    evaluate(true);
    Arrays.fill(gradient, 0);
    outcomes.forEach(outcome -> Elementwise.add(outcome.gradient, gradient, gradient.length));
    float share = 1f / outcomes.size();
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] *= share;
    }
    return gradient;
  }

  @Override
  public void advance() {
    if (evaluations == 0) {
      evaluate(false);
    }
    divergence.check(objective(), position);
    Arrays.setAll(amounts, term -> amounts[term] / evaluations);
    Arrays.setAll(values, term -> values[term] / evaluations);
    lastFeasible.offer(step, values);
    double[] violations = Arrays.copyOfRange(amounts, lesson.objectives().size(), amounts.length);
    penalty.ifPresent(own -> own.observe(violations));
    if (history.add(step, amounts, values)) {
      session.report(lesson, step + 1, history.latest());
    }
    Arrays.fill(amounts, 0);
    Arrays.fill(values, 0);
    evaluations = 0;
    step++;
  }

  @Override
  public float[] position() {
    return position;
  }

  @Override
  public int step() {
    return step;
  }

  @Override
  public int steps() {
    return lesson.steps();
  }

  @Override
  public boolean hasStepsLeft() {
    return step < steps() && !session.isCancelled();
  }

  @Override
  public long seed() {
    return lesson.address();
  }

  @Override
  public int constraints() {
    return lesson.constraints().size();
  }

  @Override
  public void penalize(Penalty added) {
    penalty = Optional.of(added);
  }
}
