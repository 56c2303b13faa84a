package org.waveloom.engine.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.api.metric.Metric;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Model;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.training.Course;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Timeline;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.YamlWriter;

/** Plans one variant. */
public final class Planner {
  private final Scenario scenario;
  private final Variant variant;
  private final Reading reading;
  private final Workshop workshop;
  private final Borrowing borrowing;
  private final Set<String> modelAxes = new HashSet<>();
  private final Map<String, Model> models = new HashMap<>();
  private final Map<String, Course> courses = new LinkedHashMap<>();
  private final Set<InstalledPlugin> plugins = new LinkedHashSet<>();
  private final List<String> notices = new ArrayList<>();
  private boolean usesSweptNoise;

  private Planner(
      Scenario scenario,
      Variant variant,
      List<VariantPlan> earlier,
      Reading reading,
      Workshop workshop) {
    this.scenario = scenario;
    this.variant = variant;
    this.reading = reading;
    this.workshop = workshop;
    variant.stages().forEach(stage -> modelAxes.addAll(stage.axes()));
    borrowing = new Borrowing(variant, earlier, reading);
    modelAxes.addAll(borrowing.axes());
  }

  /**
   * Plans a variant behind the earlier ones, and reports its mistakes. A plugin that throws or
   * hangs fails the plan.
   */
  public static VariantPlan plan(
      Scenario scenario,
      Variant variant,
      List<VariantPlan> earlier,
      Reading reading,
      Duration hangLimit)
      throws InterruptedException {
    Workshop workshop = new Workshop(scenario.seed());
    Planner planner = new Planner(scenario, variant, earlier, reading, workshop);
    try {
      return planner.result(
          new Watchdog(workshop.workspace(), hangLimit).supervise(planner::settings),
          Optional.empty());
    } catch (BlockFailure failure) {
      return planner.result(
          Map.of(), Optional.of(Failure.of("", failure, " while it was created")));
    }
  }

  private VariantPlan result(Map<String, Setting> settings, Optional<Failure> failure) {
    String fingerprint =
        YamlWriter.line(variant.link())
            + YamlWriter.line(variant.metrics())
            + scenario.sweep().timeline().map(Timeline::key).orElse("")
            + (courses.isEmpty()
                ? ""
                : variant.train().map(YamlWriter::line).orElse("") + trainingRange())
            + borrowing.fingerprint()
            + plugins.stream().map(InstalledPlugin::hash).distinct().sorted().toList();
    return new VariantPlan(
        variant,
        fingerprint,
        settings,
        failure.isPresent() ? List.of() : List.copyOf(courses.values()),
        plugins,
        usesSweptNoise || failure.isPresent(),
        notices,
        failure);
  }

  private String trainingRange() {
    return courses.values().stream().map(Course::key).toList().toString();
  }

  private Map<String, Setting> settings() {
    Set<String> variables = variant.variables();
    variables.addAll(modelAxes);
    Map<String, Optional<Setting>> distinct = new HashMap<>();
    Map<String, Setting> settings = new HashMap<>();
    for (Point point : scenario.sweep().points()) {
      distinct
          .computeIfAbsent(point.on(variables::contains).key(), unused -> setting(point))
          .ifPresent(setting -> settings.put(point.key(), setting));
    }
    if (variant.ownTraining()
        && variant.train().isPresent()
        && courses.values().stream().allMatch(Course::isIdle)) {
      refuseIdleTraining(scenario, variant, reading);
    }
    return settings;
  }

  /** Reports a {@code train} that has nothing to train, or else the mistakes that hide that. */
  public static void refuseIdleTraining(Scenario scenario, Variant variant, Reading reading) {
    Point first = scenario.sweep().points().get(0);
    boolean otherwiseSound = reading.problems().isEmpty();
    variant.stages().forEach(stage -> stage.read(first, scenario.sweep(), reading));
    if (otherwiseSound) {
      List<String> fixed =
          variant
              .link(first.variables(), reading)
              .settings()
              .within(BlockSpec.class)
              .map(BlockSpec::toString)
              .toList();
      reading
          .problems()
          .add(
              variant.train().orElseThrow().place(),
              "train has nothing to learn, as %s are all fixed: use a block that learns, such as modulation: learned, or remove train."
                  .formatted(String.join(", ", fixed)));
    }
  }

  private Optional<Setting> setting(Point point) {
    workshop.tidy();
    LinkSpec spec = variant.link(point.variables(), reading);
    List<MetricSpec> metrics = variant.metrics(point.variables(), reading);
    spec.blocks().forEach(block -> block.plugins().forEach(plugins::add));
    metrics.forEach(metric -> metric.block().plugins().forEach(plugins::add));
    refuseTwins(metrics);
    Point modelPoint = point.on(modelAxes::contains);
    Model model = models.computeIfAbsent(modelPoint.key(), unused -> new Model());
    Assembly.Use use = new Assembly.Use(model, point.snr().isPresent(), false, Optional.empty());
    Assembly assembly = Assembly.of(workshop, spec, use, reading.problems());
    List<Wired<Metric>> gauges = new ArrayList<>();
    metrics.forEach(metric -> assembly.attach(metric.block(), Metric.class).ifPresent(gauges::add));
    notices.addAll(assembly.notices());
    if (assembly.link().isEmpty()) {
      return Optional.empty();
    }
    Link link = assembly.link().get();
    usesSweptNoise |= link.usesSweptNoise();
    if (!link.weights().isEmpty() || !variant.loans().isEmpty()) {
      requireTraining(
          link,
          new Course.Subject(variant, modelPoint, model, borrowing.debts(point, spec, model)));
    }
    String label = link.weights().isEmpty() ? "" : modelPoint.toString();
    return Optional.of(
        new Setting(
            spec, metrics, use, gauges, link.independentParts(), !link.state().isEmpty(), label));
  }

  private void refuseTwins(List<MetricSpec> metrics) {
    Set<String> names = new HashSet<>();
    for (MetricSpec metric : metrics) {
      if (!names.add(metric.name())) {
        reading
            .problems()
            .add(
                metric.block().place(),
                "two metrics are called \"%s\": give one another name, as in name: %1$s2."
                    .formatted(metric.name()));
      }
    }
    if (variant.metrics().asList().isEmpty()) {
      reading.problems().add(variant.metrics().place(), "metrics is empty: name one, such as ber.");
    }
  }

  private void requireTraining(Link link, Course.Subject subject) {
    Course course =
        courses.computeIfAbsent(
            subject.point().key(),
            unused -> Course.plan(scenario, subject, workshop, reading, notices));
    plugins.addAll(course.plugins(reading));
    if (!(variant.stages().isEmpty() && variant.loans().isEmpty())
        && !reading.problems().isEmpty()) {
      return;
    }
    for (Model.Learned weights : link.weights()) {
      if (!course.provides(weights)) {
        reading
            .problems()
            .add(
                weights.site().place(),
                "%s is neither trained nor loaded: %s, or give it from: with the folder of a saved model."
                    .formatted(
                        weights.site(),
                        variant.stages().isEmpty()
                            ? "add train:"
                            : "let a stage of train reach it"));
      }
    }
  }
}
