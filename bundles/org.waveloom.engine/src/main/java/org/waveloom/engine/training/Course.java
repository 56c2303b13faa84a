package org.waveloom.engine.training;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.scenario.Loan;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Reading;

/** The plan of one model's whole training: what it takes from other variants, and its lessons. */
public final class Course {
  private final String variant;
  private final Point point;
  private final long seed;
  private final Model model;
  private final List<Debt> debts;
  private final List<Lesson> lessons;

  /**
   * What a course left.
   *
   * @param figures the history
   * @param limits the constraints, as checked on fresh samples
   * @param failure why it stopped early, if it did
   */
  public record Transcript(List<Figure> figures, List<Limit> limits, Optional<Failure> failure) {}

  /** Weights that a course starts from, once another course has ended. */
  public record Debt(Loan loan, Course lender) {}

  /**
   * What a course trains.
   *
   * @param variant the variant that the model is for
   * @param point the values of the axes that it is for
   * @param model its weights
   * @param debts those of them that come from other courses
   */
  public record Subject(Variant variant, Point point, Model model, List<Debt> debts) {}

  private Course(Subject subject, long seed, List<Lesson> lessons) {
    variant = subject.variant().name();
    point = subject.point();
    model = subject.model();
    debts = subject.debts();
    this.seed = seed;
    this.lessons = lessons;
  }

  /** Plans the training of a model, and reports what stands in its way. */
  public static Course plan(
      Scenario scenario,
      Subject subject,
      Workshop workshop,
      Reading reading,
      List<String> notices) {
    return new Course(
        subject,
        scenario.seed(),
        new Lessons(scenario, subject, workshop, reading, notices).plan());
  }

  /** Returns the values of the axes that this model is for. */
  public Point point() {
    return point;
  }

  /** Returns all weights of its model. */
  public List<Model.Learned> weights() {
    return model.all();
  }

  /** Tells whether it has no lesson, and at most takes over what others learned. */
  public boolean isIdle() {
    return lessons.isEmpty();
  }

  /** Tells whether some lesson changes these weights, or another course hands them over. */
  public boolean provides(Model.Learned weights) {
    return debts.stream().anyMatch(debt -> debt.loan().covers(weights.site().role()))
        || lessons.stream()
            .flatMap(lesson -> lesson.trained().stream())
            .anyMatch(trained -> trained.key().equals(weights.key()));
  }

  /** Returns the plugins that only training uses. */
  public Set<InstalledPlugin> plugins(Reading reading) {
    Set<InstalledPlugin> plugins = new LinkedHashSet<>();
    for (Lesson lesson : lessons) {
      lesson.spec().optimizer().plugins().forEach(plugins::add);
      lesson.terms().forEach(term -> term.spec().block().plugins().forEach(plugins::add));
      lesson
          .stage()
          .link(lesson.spec().draw().sample(() -> 0).variables(), reading)
          .blocks()
          .forEach(block -> block.plugins().forEach(plugins::add));
    }
    return plugins;
  }

  /** Returns text that differs between courses for other points, or that draw from other ranges. */
  public String key() {
    return lessons.stream()
        .map(lesson -> lesson.spec().draw())
        .map(draw -> draw.sample(() -> 0).key() + ".." + draw.sample(() -> 1).key())
        .collect(Collectors.joining(";"));
  }

  /** Returns what tells it from the other courses of a plan, and is the same after a revision. */
  List<String> name() {
    return List.of(variant, point.key());
  }

  /** Returns text that a checkpoint must share with it to fit. */
  String outline() {
    return seed
        + key()
        + lessons.stream().map(Lesson::steps).toList()
        + weights().stream().map(own -> own.key() + ":" + own.values().length).toList();
  }

  Model model() {
    return model;
  }

  long seed() {
    return seed;
  }

  List<Lesson> lessons() {
    return lessons;
  }

  List<Debt> debts() {
    return debts;
  }

  /** Copies the weights of a loan from the course that has learned them. */
  void borrow(Loan loan, Course lender) {
    for (Model.Learned own : weights()) {
      lender.weights().stream()
          .filter(lent -> loan.covers(lent.site().role()) && lent.key().equals(own.key()))
          .forEach(
              lent -> System.arraycopy(lent.values(), 0, own.values(), 0, own.values().length));
    }
  }

  /** Returns its work, in symbols. */
  long work() {
    return lessons.stream().mapToLong(Lesson::work).sum();
  }

  /** Says what it will train. */
  String announcement() {
    return lessons.stream().map(Lesson::describe).collect(Collectors.joining("; then "));
  }
}
