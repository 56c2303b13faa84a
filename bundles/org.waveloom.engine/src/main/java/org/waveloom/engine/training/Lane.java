package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.RandomStream;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.MissingGradient;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Site;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.link.Workspace;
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
  private boolean watching;

  /** What one frame gave: its loss, each term's amount and value, and the gradient. */
  static final class Outcome {
    final double[] amounts;
    final double[] values;
    final boolean[] tracked;
    double loss;
    private final int size;
    private float[] gradient = {};

    Outcome(Lesson lesson) {
      amounts = new double[lesson.terms().size()];
      values = new double[amounts.length];
      tracked = new boolean[amounts.length];
      size = lesson.size();
    }

    /** A part that is only ever validated needs no room for it. */
    float[] gradient() {
      if (gradient.length != size) {
        gradient = new float[size];
      }
      return gradient;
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
    return begin(
        step,
        RandomStreams.address(lesson.address(), step),
        frame,
        lesson.batching().frames(lesson.progress(step)));
  }

  /** Starts one of so many frames at an address, in a step. */
  Link begin(long step, long address, int frame, int frames) {
    double progress = lesson.progress(step);
    Link link = begin(address, frame, frames, lesson.batching().symbols(progress));
    workspace().setTraining(step < 0 ? OptionalDouble.empty() : OptionalDouble.of(progress));
    return link;
  }

  /** Starts one of so many frames at an address, of the link's own length and as in the sweep. */
  Link beginWhole(long address, int frame, int frames) {
    workspace().setTraining(OptionalDouble.empty());
    return begin(address, frame, frames, Optional.empty());
  }

  /** Starts a part of a step in which only the demapper runs, so that nothing is drawn. */
  Link beginAtDemapper(int step, int part) {
    Link link = assembly == null ? beginWhole(lesson.address(), 0, 1) : link();
    workspace().begin(RandomStreams.address(lesson.address(), step), part, Optional.empty());
    workspace().setTraining(OptionalDouble.of(lesson.progress(step)));
    watch();
    return link;
  }

  private Link begin(long address, int frame, int frames, Optional<Integer> length) {
    Point point = lesson.spec().draw().sample(shares(address, frame, frames));
    if (assembly == null || lesson.spec().draw().changesLink() || !length.equals(symbols)) {
      symbols = length;
      assembly = wire(point);
    }
    workspace().begin(address, frame, point.snr());
    link().recall(Map.of());
    watch();
    return link();
  }

  private void watch() {
    if (watching) {
      lesson.trained().forEach(weights -> workspace().tape().watch(weights.values()));
    }
  }

  private Link link() {
    return Objects.requireNonNull(assembly).link().orElseThrow();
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

  /** Runs the frame that {@code start} begins on this lane. */
  void run(Supplier<Trace> start, Optional<Penalty> penalty, boolean backward, Outcome outcome) {
    watching = backward;
    Trace trace = start.get();
    GradientTape tape = workspace().tape();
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
      collect(outcome.gradient());
    }
  }

  private Term.Sample sample(int term, Trace trace) {
    Wired<Metric> metric = metrics.get(term);
    Term.Sample sample =
        workspace().call(metric.site(), () -> terms.get(term).sample(metric.block(), trace));
    if (!Double.isFinite(sample.amount())) {
      Site suspect = trace instanceof Minibatch ? link().demapper().site() : metric.site();
      throw new BlockFailure(link().firstNonFinite().orElse(suspect), "returned NaN or infinity");
    }
    return sample;
  }

  private void collect(float[] gradient) {
    int offset = 0;
    for (Model.Learned weights : lesson.trained()) {
      float[] own = workspace().tape().gradient(weights.values());

      System.arraycopy(own, 0, gradient, offset, own.length);
      offset += own.length;
    }
    Optional<Model.Learned> spoilt = lesson.firstNonFinite(gradient);
    if (spoilt.isPresent()) {
      throw new BlockFailure(
          link().lastNonFiniteAdjoint().orElse(spoilt.get().site()),
          "gave a gradient of NaN or infinity");
    }
  }
}
