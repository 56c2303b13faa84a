package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.RandomStream;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.MissingGradient;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.link.Workspace;
import org.waveloom.kernels.Elementwise;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.learn.GradientTape;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Problems;

/** One thread's copy of a lesson's link. It runs a frame forwards, and backwards if asked. */
final class Lane {
  private final Lesson lesson;
  private final List<Term> terms;
  private final Workshop workshop;
  private final List<Wired<Metric>> metrics = new ArrayList<>();
  private Optional<Integer> symbols = Optional.empty();
  private @Nullable Assembly assembly;

  /** What one frame gave: its loss, each term's amount and value, and the gradient. */
  static final class Outcome {
    final double[] amounts;
    final double[] values;
    final boolean[] tracked;
    final float[] gradient;
    double loss;

    Outcome(Lesson lesson) {
      amounts = new double[lesson.terms().size()];
      values = new double[amounts.length];
      tracked = new boolean[amounts.length];
      gradient = new float[lesson.size()];
    }
  }

  Lane(Lesson lesson, Workshop workshop) {
    this.lesson = lesson;
    this.terms = lesson.terms();
    this.workshop = workshop;
  }

  Workspace workspace() {
    return workshop.workspace();
  }

  /** Starts a frame of a step, and returns the link for what was drawn. */
  Link begin(long step, int frame) {
    long address = RandomStreams.address(lesson.address(), step);
    double progress = lesson.progress(step);
    Point point =
        lesson.spec().draw().sample(shares(address, frame, lesson.batching().frames(progress)));
    Optional<Integer> length = lesson.batching().symbols(progress);
    if (assembly == null || lesson.spec().draw().changesLink() || !length.equals(symbols)) {
      symbols = length;
      assembly = wire(point);
    }
    workspace().begin(address, frame, point.snr());

    workspace().setTraining(step < 0 ? OptionalDouble.empty() : OptionalDouble.of(progress));
    return assembly.link().orElseThrow();
  }

  /** Each frame of a batch draws the first quantity from its own slice, which steadies the mean. */
  private DoubleSupplier shares(long address, int frame, int frames) {
    RandomStream random =
        RandomStreams.open(RandomStreams.address(RandomStreams.address(address, "draw"), frame));
    boolean[] first = {true};
    return () -> {
      double share = random.uniform();
      share = first[0] ? (frame % frames + share) / frames : share;
      first[0] = false;
      return share;
    };
  }

  private Assembly wire(Point point) {
    workshop.tidy();
    Problems problems = new Problems();
    Assembly wired =
        Assembly.of(
            workshop,
            lesson.stage().link(point.variables(), new Reading(lesson.catalog(), problems)),
            new Assembly.Use(lesson.model(), point.snr().isPresent(), true, symbols),
            problems);
    metrics.clear();
    terms.forEach(term -> wired.attach(term.spec().block(), Metric.class).ifPresent(metrics::add));
    problems.throwIfAny();
    return wired;
  }

  Wired<Optimizer> optimizer() {
    return wire(lesson.spec().draw().sample(() -> 0))
        .attach(lesson.spec().optimizer(), Optimizer.class)
        .orElseThrow();
  }

  /** Returns the metric of a term, as wired for the last frame. */
  Wired<Metric> metric(int term) {
    return metrics.get(term);
  }

  void run(long step, int frame, Optional<Penalty> penalty, boolean backward, Outcome outcome) {
    Link trace = begin(step, frame);
    GradientTape tape = workspace().tape();
    if (backward) {
      lesson.trained().forEach(weights -> tape.watch(weights.values()));
    }
    outcome.loss = 0;
    for (int i = 0; i < terms.size(); i++) {
      Term.Sample sample = sample(i, trace);
      int constraint = i - lesson.objectives().size();
      double slope = 1;
      if (constraint < 0) {
        outcome.loss += sample.amount();
      } else {
        outcome.loss += penalty.map(p -> p.cost(constraint, sample.amount())).orElse(0.0);
        slope = penalty.map(p -> p.slope(constraint, sample.amount())).orElse(0.0);
      }
      outcome.amounts[i] = sample.amount();
      outcome.values[i] = sample.value();
      outcome.tracked[i] = tape.tracks(sample.source());
      if (backward && constraint < 0 && !outcome.tracked[i]) {
        throw new MissingGradient(metrics.get(i).site());
      }
      if (outcome.tracked[i] && slope != 0) {
        tape.gradient(sample.source())[0] += (float) (slope * sample.slope());
      }
    }
    if (backward) {
      tape.backward();
      collect(trace, outcome.gradient);
    }
  }

  private Term.Sample sample(int term, Link trace) {
    Wired<Metric> metric = metrics.get(term);
    Term.Sample sample =
        workspace().call(metric.site(), () -> terms.get(term).sample(metric.block(), trace));
    if (!Double.isFinite(sample.amount())) {
      throw new BlockFailure(
          trace.firstNonFinite().orElse(metric.site()), "returned NaN or infinity");
    }
    return sample;
  }

  private void collect(Link trace, float[] gradient) {
    int offset = 0;
    for (Model.Learned weights : lesson.trained()) {
      float[] own = workspace().tape().gradient(weights.values());
      if (!Double.isFinite(Elementwise.sum(own))) {
        throw new BlockFailure(
            trace.lastNonFiniteAdjoint().orElse(weights.site()),
            "gave a gradient of NaN or infinity");
      }
      System.arraycopy(own, 0, gradient, offset, own.length);
      offset += own.length;
    }
  }
}
