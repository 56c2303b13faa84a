package org.waveloom.engine.training;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.SymbolwiseDemapper;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.MissingGradient;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.scenario.DataSpec;
import org.waveloom.scenario.Loan;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Stage;
import org.waveloom.scenario.StageSpec;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Problems;

/** Turns a variant's stages into lessons, and tries one frame of each, so that none fails later. */
final class Lessons {
  private static final int WARM_UP_FRAMES = 2;

  private final Scenario scenario;
  private final Course.Subject subject;
  private final Model model;
  private final Workshop workshop;
  private final Reading reading;
  private final Problems problems;
  private final List<Lesson> lessons = new ArrayList<>();
  private final Set<String> fitted = new HashSet<>();
  private final List<String> notices;
  private boolean pruned;

  Lessons(
      Scenario scenario,
      Course.Subject subject,
      Workshop workshop,
      Reading reading,
      List<String> notices) {
    this.scenario = scenario;
    this.subject = subject;
    this.model = subject.model();
    this.workshop = workshop;
    this.reading = reading;
    this.problems = reading.problems();
    this.notices = notices;
  }

  List<Lesson> plan() {
    List<Stage> stages = subject.variant().stages();
    for (int index = 0; index < stages.size(); index++) {
      Stage stage = stages.get(index);
      String title = stages.size() > 1 ? "stage " + (index + 1) : "";
      long address = RandomStreams.address(RandomStreams.address(scenario.seed(), "train"), index);
      stage
          .read(subject.point(), scenario.sweep(), reading)
          .ifPresent(s -> add(title, address, stage, s));
    }
    return lessons;
  }

  private Assembly wire(Stage stage, Point point) {
    Assembly.Use use = new Assembly.Use(model, point.snr().isPresent(), true, Optional.empty());
    return Assembly.of(workshop, stage.link(point.variables(), reading), use, problems);
  }

  private void add(String title, long address, Stage stage, StageSpec spec) {
    if (spec.draw().changesLink()) {
      wire(stage, spec.draw().sample(() -> 1));
    }
    Assembly assembly = wire(stage, spec.draw().sample(() -> 0));
    Optional<Wired<Optimizer>> optimizer = assembly.attach(spec.optimizer(), Optimizer.class);
    List<Term> objectives = new ArrayList<>();
    for (MetricSpec metric : spec.objectives()) {
      quantity(metric, assembly)
          .flatMap(quantity -> Term.objective(metric, quantity, reading))
          .ifPresent(objectives::add);
    }
    List<Term> constraints = constraints(spec, assembly);
    if (assembly.link().isEmpty() || optimizer.isEmpty() || !problems.isEmpty()) {
      return;
    }
    notices.addAll(assembly.notices());
    Link link = assembly.link().get();
    List<Model.Learned> trained =
        link.weights().stream()
            .filter(weights -> spec.only().isEmpty() || spec.only().contains(weights.site().slot()))
            .filter(weights -> loanOf(weights).map(Loan::learn).orElse(true))
            .toList();
    if (objectives.isEmpty()) {
      problems.add(spec.written().placeOf("objective"), "train needs an objective, such as bmi.");
    } else if (!constraints.isEmpty() && !optimizer.get().block().handlesConstraints()) {
      problems.add(
          optimizer.get().site().place(),
          "%s would ignore the constraints: write {type: augmented-lagrangian, inner: %s}, or leave optimizer out."
              .formatted(optimizer.get().site(), spec.optimizer().plugin().type()));
    } else if (!trained.isEmpty()) {

      Batching batching = new Batching(spec.batch(), link.layout(), Integer.MAX_VALUE);
      boolean bySymbol = constraints.isEmpty() && learnsBySymbol(link, trained);
      Optional<DataSet> data =
          spec.data()
              .flatMap(unused -> DataSet.cut(spec, scenario.seed(), batching, bySymbol, reading));
      int steps =
          data.flatMap(
                  set ->
                      spec.data()
                          .flatMap(DataSpec::epochs)
                          .map(epochs -> epochs * set.stepsPerEpoch()))
              .orElse(spec.steps());
      Lesson lesson =
          new Lesson(
              title,
              address,
              reading.catalog(),
              stage,
              spec,
              model,
              trained,
              objectives,
              constraints,
              batching,
              data,
              sparsity(spec, trained),
              steps);
      enrol(lesson, optimizer.get().block().needsGradient());
    }
  }

  private Optional<Loan> loanOf(Model.Learned weights) {
    return subject.variant().loans().stream()
        .filter(loan -> loan.covers(weights.site().role()))
        .findFirst();
  }

  private static boolean learnsBySymbol(Link link, List<Model.Learned> trained) {
    Wired<Demapper> demapper = link.demapper();
    return demapper.block() instanceof SymbolwiseDemapper
        && trained.stream()
            .allMatch(weights -> weights.site().slot().equals(demapper.site().slot()));
  }

  /** After a stage that prunes, the others keep its zeros and add none. */
  private Optional<Schedule> sparsity(StageSpec spec, List<Model.Learned> trained) {
    if (spec.sparsity().isPresent()
        && trained.stream().allMatch(weights -> weights.prunableUnits() == 0)) {
      problems.add(
          spec.written().placeOf("prune"),
          "prune would have no effect, as this stage trains no network: remove it.");
    }
    pruned |= spec.sparsity().isPresent();
    return spec.sparsity().or(() -> pruned ? Optional.of(Pruning.NO_MORE) : Optional.empty());
  }

  private Optional<Quantity> quantity(MetricSpec metric, Assembly assembly) {
    return assembly.attach(metric.block(), Metric.class).map(wired -> wired.block().quantity());
  }

  private List<Term> constraints(StageSpec spec, Assembly assembly) {
    List<Term> constraints = new ArrayList<>();
    for (MetricSpec metric : spec.constraints()) {
      if (!metric.written().entries().containsKey("max")
          && !metric.written().entries().containsKey("min")) {
        problems.add(metric.block().place(), "a constraint needs a limit: add max or min.");
      }
      for (String side : List.of("max", "min")) {
        quantity(metric, assembly)
            .flatMap(quantity -> Term.constraint(metric, side, quantity, reading))
            .ifPresent(constraints::add);
      }
    }
    return constraints;
  }

  private void enrol(Lesson lesson, boolean byGradient) {
    List<Model.Learned> fresh =
        lesson.trained().stream()
            .filter(w -> w.random() && !fitted.contains(w.key()) && loanOf(w).isEmpty())
            .toList();
    if (byGradient) {
      tryGradient(lesson);
      if (!fresh.isEmpty()
          && fresh.size() < lesson.trained().size()
          && lesson.spec().warmUp() > 0) {
        long address = RandomStreams.address(lesson.address(), "warm-up");
        lessons.add(lesson.warmUp(fresh, address, WARM_UP_FRAMES));
      }
    }
    lessons.add(lesson);
    lesson.trained().forEach(weights -> fitted.add(weights.key()));
  }

  private void tryGradient(Lesson lesson) {
    Lane.Outcome outcome = new Lane.Outcome(lesson);
    try {
      Lane lane = new Lane(lesson, workshop);
      Feed feed = Feed.of(lesson.trial(), lane, () -> true);
      feed.moveTo(0);
      lane.run(() -> feed.begin(lane, 0, 0), Optional.empty(), true, outcome);
    } catch (MissingGradient gap) {
      problems.add(
          gap.site().place(),
          "%s has no gradient, which %s needs: replace it for training, or use an optimizer that needs none, such as cma-es."
              .formatted(gap.site(), lesson.spec().optimizer()));
      return;
    } catch (BlockFailure failure) {
      // Training meets it again, and then keeps the model and fails only this variant.
      return;
    }
    int first = lesson.objectives().size();
    IntStream.range(0, lesson.constraints().size())
        .filter(i -> !outcome.tracked[first + i])
        .forEach(
            i ->
                notices.add(
                    "Where %s has no gradient by what is learned, its limit is checked but not trained for."
                        .formatted(lesson.constraints().get(i).spec().name())));
  }
}
