package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Wired;

/** A lesson in progress, as its optimizer sees it. */
final class Descent implements Problem {
  private final Lesson lesson;
  private final Session session;
  private final History history;
  private final Consumer<byte[]> checkpoints;
  private final Lane own;
  private final Wired<Optimizer> optimizer;
  private final Resumption resumption;
  private final Evaluation evaluation;
  private final Divergence divergence;
  private final LastFeasible lastFeasible;
  private final Optional<Pruning> pruning;
  private final Optional<EarlyStop> earlyStop;
  private final List<Consumer<Ledger>> kept = new ArrayList<>();
  private final float[] position;
  private final double[] amounts;
  private final double[] values;
  private Optional<Ledger> saved = Optional.empty();
  private Optional<Penalty> penalty = Optional.empty();
  private int evaluations;
  private int step;

  /** How the lesson goes on from a checkpoint. */
  private enum Resumption {
    /** At the step of the checkpoint, with the optimizer's own state. */
    CONTINUE,
    /** From its start, with the losses that are known. */
    REPLAY,
    /** From its start. */
    RESTART;

    static Resumption of(Optimizer optimizer) {
      return optimizer.keepsState() ? CONTINUE : optimizer.needsGradient() ? RESTART : REPLAY;
    }
  }

  /** Starts from the model's present weights, and hands its state over from time to time. */
  Descent(Lesson lesson, Session session, History history, Consumer<byte[]> checkpoints) {
    this.lesson = lesson;
    this.session = session;
    this.history = history;
    this.checkpoints = checkpoints;
    own = session.lane(lesson);
    optimizer = own.optimizer();
    resumption = own.workspace().call(optimizer.site(), () -> Resumption.of(optimizer.block()));
    Feed feed = Feed.of(lesson, own, session::goesOn);
    evaluation = new Evaluation(lesson, session, feed, resumption == Resumption.REPLAY);
    position = lesson.numbers();
    divergence = new Divergence(lesson, position);
    lastFeasible = new LastFeasible(lesson);
    pruning = lesson.sparsity().map(sparsity -> new Pruning(lesson, sparsity, position));
    earlyStop = lesson.earlyStopping().map(rule -> new EarlyStop(rule, position.length));
    amounts = new double[lesson.terms().size()];
    values = new double[amounts.length];
  }

  /** Goes to a state that it handed over. The optimizer's arrays follow as it asks for them. */
  void restore(byte[] state) {
    saved = Optional.of(Ledger.reading(state));
    exchange(saved.get());
  }

  private void exchange(Ledger ledger) {
    evaluation.exchange(ledger);
    if (resumption == Resumption.CONTINUE) {
      step = ledger.count(step);
      ledger.numbers(position);
      history.exchange(ledger);
      divergence.exchange(ledger);
      lastFeasible.exchange(ledger);
      pruning.ifPresent(present -> present.exchange(ledger));
      earlyStop.ifPresent(present -> present.exchange(ledger));
      kept.forEach(array -> array.accept(ledger));
    }
  }

  private void checkpoint() {
    if (resumption == Resumption.REPLAY
        || (resumption == Resumption.CONTINUE && evaluations == 0 && step > 0)) {
      own.workspace().outside(() -> checkpoints.accept(Ledger.write(this::exchange)));
    }
  }

  /** Lets the optimizer work. If anything fails, the model goes back to its last good weights. */
  void run() {
    session.report(lesson, step, "");
    try {
      own.workspace().run(optimizer.site(), () -> optimizer.block().minimize(this));
      if (hasStepsLeft()) {
        throw new BlockFailure(optimizer.site(), "gave up with steps left");
      }
      if (session.isCancelled()) {
        checkpoint();
        publish();
        return;
      }
      evaluate(false);
      divergence.checkLast(objective(), position, this::objectiveOfLastGood);
      lastFeasible.offer(step, values);
      lastFeasible
          .weights()
          .or(() -> earlyStop.flatMap(EarlyStop::best))
          .ifPresent(lesson::setNumbers);
    } catch (RuntimeException failure) {
      lesson.setNumbers(divergence.lastGood());
      throw failure;
    }
  }

  private double objectiveOfLastGood() {
    lesson.setNumbers(divergence.lastGood());
    Evaluation.Means means = outside(() -> evaluation.step(step, penalty, false));
    publish();
    return IntStream.range(0, lesson.objectives().size()).mapToDouble(means::amount).sum();
  }

  private void publish() {
    pruning.ifPresent(present -> present.apply(position));
    lesson.setNumbers(position);
    Optional<Model.Learned> spoilt = lesson.firstNonFinite(position);
    if (spoilt.isPresent()) {
      throw new BlockFailure(
          spoilt.get().site(), "has weights of NaN or infinity; try a lower learning rate");
    }
  }

  private double evaluate(boolean backward) {
    publish();
    Evaluation.Means means = outside(() -> evaluation.step(step, penalty, backward));
    for (int term = 0; term < amounts.length; term++) {
      amounts[term] += means.amount(term);
      values[term] += means.value(term);
    }
    evaluations++;
    if (resumption == Resumption.REPLAY && session.isCheckpointDue()) {
      checkpoint();
    }
    return means.loss();
  }

  /** Neither the frames nor a pause count as the optimizer's time. */
  private Evaluation.Means outside(Supplier<Evaluation.Means> work) {
    Evaluation.Means[] result = new Evaluation.Means[1];
    own.workspace()
        .outside(
            () -> {
              session.awaitResumption();
              result[0] = work.get();
            });
    return result[0];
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
    return evaluation.gradient();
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
    penalty.ifPresent(present -> present.observe(violations));
    pruning.ifPresent(present -> present.advance(step + 1, position));
    if (lesson.validatesAfter(step)) {
      validate();
    }
    if (history.add(step, amounts, values, hasStoppedEarly())) {
      session.report(lesson, step + 1, history.latest());
    }
    Arrays.fill(amounts, 0);
    Arrays.fill(values, 0);
    evaluations = 0;
    step++;
    if (session.isCheckpointDue()) {
      checkpoint();
    }
  }

  /** Weights that are not yet sparse enough are no candidates for the best. */
  private void validate() {
    publish();
    Evaluation.Means means = outside(() -> evaluation.validate(step));
    history.validated(means);
    if (pruning.map(Pruning::isComplete).orElse(true)) {
      earlyStop.ifPresent(rule -> rule.offer(means.loss(), position));
    }
  }

  private boolean hasStoppedEarly() {
    return earlyStop.isPresent() && earlyStop.get().isDue();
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
    return step < steps() && !hasStoppedEarly() && !session.isCancelled();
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

  @Override
  public void keep(float[] state) {
    enter(ledger -> ledger.numbers(state));
  }

  @Override
  public void keep(double[] state) {
    enter(ledger -> ledger.numbers(state));
  }

  private void enter(Consumer<Ledger> array) {
    if (resumption == Resumption.CONTINUE) {
      kept.add(array);
      saved.ifPresent(array);
    }
  }
}
