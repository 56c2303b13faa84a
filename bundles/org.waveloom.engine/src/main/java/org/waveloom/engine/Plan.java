package org.waveloom.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.checkpoint.Identity;
import org.waveloom.engine.plan.Identities;
import org.waveloom.engine.plan.Planner;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.sweep.Findings.Level;
import org.waveloom.engine.sweep.Rehearsal;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.StopRule;
import org.waveloom.scenario.Target;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.NumberType;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.Spelling;

/** A scenario that is known to run: every link of it has been wired with the installed plugins. */
public final class Plan {
  /** How many seconds one call into a plugin may take, unless the user says otherwise. */
  public static final int HANG_SECONDS = 30;

  final Scenario scenario;
  final Duration hangLimit;
  final List<VariantPlan> variants = new ArrayList<>();
  final List<Level> levels = new ArrayList<>();

  /** The variants that have mistakes, which only a revision of a running plan tolerates. */
  final Set<String> faulty = new LinkedHashSet<>();

  private final Set<String> notices = new LinkedHashSet<>();
  private final Source source;
  private final Reading reading;

  private @Nullable Identities identities;

  private Plan(Source source, Scenario scenario, Reading reading, Duration hangLimit) {
    this.source = source;
    this.hangLimit = hangLimit;
    this.scenario = scenario;
    this.reading = reading;
  }

  /**
   * Checks a scenario.
   *
   * @param hangLimit how long a plugin may take to create a block
   * @throws ScenarioException with every mistake in it
   */
  public static Plan check(Source source, Catalog catalog, Duration hangLimit)
      throws InterruptedException {
    return check(source, catalog, hangLimit, false);
  }

  static Plan check(Source source, Catalog catalog, Duration hangLimit, boolean tolerant)
      throws InterruptedException {
    Reading reading = new Reading(catalog, new Problems());
    Plan plan = new Plan(source, Scenario.read(source, reading), reading, hangLimit);
    for (Variant variant : plan.scenario.variants()) {
      plan.add(variant, tolerant);
    }
    plan.readTargets();
    if (plan.scenario.stop().frames() == StopRule.NO_LIMIT) {
      plan.notices.add("stop sets no frames, so a point without errors runs until Ctrl-C.");
    }
    if (plan.faulty.isEmpty()) {
      plan.refuseIdleSettings();
    }
    reading.problems().throwIfAny();
    return plan;
  }

  private void add(Variant variant, boolean tolerant) throws InterruptedException {
    Problems own = new Problems();
    VariantPlan plan =
        Planner.plan(scenario, variant, variants, new Reading(reading.catalog(), own), hangLimit);
    if (own.isEmpty()) {
      variants.add(plan);
      notices.addAll(plan.notices());
    } else if (variant.candidate()) {
      notices.add(variant.name() + " is not compared: " + own.all().get(0).message());
    } else {
      faulty.add(variant.name());
      if (tolerant) {
        own.all().forEach(problem -> notices.add(problem.toString()));
      } else {
        reading.problems().addAll(own);
      }
    }
  }

  /** Returns each metric's quantity by its name, if any variant could be wired. */
  private Optional<Map<String, Quantity>> quantities() {
    return variants.stream()
        .flatMap(variant -> variant.settings().values().stream())
        .findFirst()
        .map(Plan::quantities);
  }

  private static Map<String, Quantity> quantities(Setting setting) {
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    for (int i = 0; i < setting.metrics().size(); i++) {
      quantities.put(setting.metrics().get(i).name(), setting.gauges().get(i).block().quantity());
    }
    return quantities;
  }

  private void readTargets() {
    boolean numeric =
        scenario.sweep().main().stream()
            .flatMap(axis -> axis.values().stream())
            .mapToDouble(Axis.Value::number)
            .average()
            .stream()
            .anyMatch(Double::isFinite);
    for (Target target : scenario.targets()) {
      if (!numeric) {
        reading
            .problems()
            .add(target.at().place(), "a target needs an axis of numbers: add one to sweep.");
      }
      quantities().ifPresent(known -> readTarget(target, known));
    }
  }

  private void readTarget(Target target, Map<String, Quantity> known) {
    Quantity quantity = known.get(target.metric());
    if (quantity == null) {
      reading
          .problems()
          .add(
              target.at().place(),
              "the target's metric \"%s\" is not measured: add it to metrics. %s"
                  .formatted(target.metric(), Spelling.remedy(target.metric(), known.keySet())));
      return;
    }
    NumberType type =
        quantity.nature() == Quantity.Nature.ERROR_RATE
            ? new NumberType(Double.class, "", 0, true, 1)
            : NumberType.real(quantity.unit());
    type.read(target.at(), "at", reading)
        .ifPresent(at -> levels.add(new Level(target.metric(), (Double) at)));
  }

  private void refuseIdleSettings() {
    Optional<Axis> snr = scenario.sweep().snr();
    boolean noisy =
        variants.stream()
            .anyMatch(
                plan ->
                    plan.usesSweptNoise()
                        || snr.filter(axis -> plan.variant().variables().contains(axis.name()))
                            .isPresent());
    if (snr.isPresent() && !noisy) {
      reading
          .problems()
          .add(
              snr.get().place(),
              snr.get().name()
                  + " would have no effect, as nothing adds that noise: add awgn, with no snr of"
                  + " its own, to link.channel.");
    }
    boolean rated =
        quantities()
            .map(
                all ->
                    all.values().stream().anyMatch(q -> q.nature() == Quantity.Nature.ERROR_RATE))
            .orElse(true);
    if (scenario.stop().floor() > 0 && (snr.isEmpty() || !rated)) {
      reading
          .problems()
          .add(
              scenario.stop().floorPlace(),
              "floor would have no effect: it needs snr or ebn0 in sweep, and an error rate such as"
                  + " ber in metrics.");
    }
    List<VariantPlan> taught =
        variants.stream()
            .filter(plan -> plan.variant().train().isPresent() && !plan.variant().ownTraining())
            .toList();
    if (!taught.isEmpty()
        && variants.stream()
            .allMatch(plan -> plan.courses().isEmpty() && plan.failure().isEmpty())) {
      Planner.refuseIdleTraining(scenario, taught.get(0).variant(), reading);
    }
  }

  Identity identity(VariantPlan variant) {
    if (identities == null) {
      identities = new Identities(scenario, catalog().files());
    }
    return identities.of(variant, variants);
  }

  Catalog catalog() {
    return reading.catalog();
  }

  /** Returns the scenario and its input files, for a {@link Deputy}. */
  public byte[] pack() {
    return Parcel.pack(source, catalog(), hangLimit);
  }

  /** Returns the scenario. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns what the user should know before it runs. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Returns a sentence for each variant whose plugin failed while it was created. */
  public List<String> failures() {
    return variants.stream()
        .flatMap(
            plan ->
                plan.failure().stream()
                    .map(
                        failure ->
                            "Variant "
                                + plan.variant().name()
                                + " failed: "
                                + failure.message()
                                + "."))
        .toList();
  }

  /** Returns the names of the variants that will run. */
  public List<String> variantNames() {
    return variants.stream().map(plan -> plan.variant().name()).toList();
  }

  /** Returns the scenario with every default, as maps, lists, texts, numbers and flags. */
  Map<String, Object> resolved() {
    return scenario.resolved(
        variants.stream().map(VariantPlan::variant).toList(), reading.catalog());
  }

  /** Runs a first frame of each variant, and returns the mistakes that only a frame can show. */
  public List<String> rehearse() throws InterruptedException {
    return Rehearsal.mistakes(scenario, variants, hangLimit);
  }
}
