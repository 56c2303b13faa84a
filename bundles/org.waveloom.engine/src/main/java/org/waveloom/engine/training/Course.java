package org.waveloom.engine.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.link.MissingGradient;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Portrait;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Stage;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.ScenarioException;

/**
 * The whole training of one model: its lessons in order, its files, and the check of its limits.
 */
public final class Course {
  private final Point point;
  private final long seed;
  private final List<Lesson> lessons;

  /**
   * What a course left.
   *
   * @param figures the history
   * @param limits the constraints, as checked on fresh samples
   * @param failure why it stopped early, if it did
   */
  public record Transcript(List<Figure> figures, List<Limit> limits, Optional<Failure> failure) {}

  private Course(Point point, long seed, List<Lesson> lessons) {
    this.point = point;
    this.seed = seed;
    this.lessons = lessons;
  }

  /** Plans the training of the model at a point, and reports what stands in its way. */
  public static Course plan(
      Scenario scenario,
      List<Stage> stages,
      Point point,
      Model model,
      Workshop workshop,
      Reading reading,
      List<String> notices) {
    Lessons lessons = new Lessons(scenario, model, workshop, reading, notices);
    return new Course(point, scenario.seed(), lessons.plan(stages, point));
  }

  /** Returns the values of the axes that this model is for. */
  public Point point() {
    return point;
  }

  /** Tells whether some lesson changes these weights. */
  public boolean trains(Model.Learned weights) {
    return lessons.stream()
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

  /** Returns its work, in symbols. */
  long work() {
    return lessons.stream()
        .mapToLong(lesson -> lesson.batching().work(lesson.steps(), lesson.steps()))
        .sum();
  }

  /** Says what it will train. */
  String announcement() {
    return lessons.stream()
        .map(
            lesson ->
                "%s%s for %d steps"
                    .formatted(
                        lesson.title().isEmpty() ? "" : lesson.title() + " of ",
                        lesson.describeWeights(),
                        lesson.steps()))
        .collect(Collectors.joining("; then "));
  }

  /** Trains, saves the model in a folder, and checks the limits. */
  Transcript run(Session session, Path folder) throws IOException {
    List<Figure> figures = new ArrayList<>();
    List<Limit> limits = new ArrayList<>();
    Optional<Failure> failure = Optional.empty();
    try {
      for (Lesson lesson : lessons) {
        Descent descent = new Descent(lesson, seed, session);
        try {
          descent.run();
        } finally {
          figures.addAll(descent.figures());
        }
      }
    } catch (BlockFailure | MissingGradient | ScenarioException stopped) {
      failure =
          Optional.of(Failure.of(session.stop(), stopped, ". The last good model is in " + folder));
    }
    save(session, folder);
    if (failure.isEmpty() && !session.isCancelled()) {
      Lesson last = lessons.get(lessons.size() - 1);
      limits.addAll(new Audit(last, session.lane(last, seed)).check(point.toString()));
    }
    String label = point.toString();
    return new Transcript(
        figures.stream().map(f -> Portrait.labelled(f, label)).toList(), limits, failure);
  }

  private void save(Session session, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Lesson lesson : lessons) {
      session.lane(lesson, seed).begin(0, 0).save(folder);
    }
  }
}
