package org.waveloom.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameSearch;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.recording.Evaluation;
import org.waveloom.engine.recording.Station;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Setup;
import org.waveloom.engine.result.Setup.PluginVersion;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.kernels.Simd;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Variant;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.YamlWriter;

/**
 * One variant of a plan between real instruments: its transmitter alone, and its receiver on a
 * recording. Its methods throw a {@link SetupException} for a mistake, and {@link Failed} if a
 * plugin fails.
 */
public final class Testbed {
  /** The receiver keeps the beginning of every frame, to tell which one it has found. */
  private static final long MOST_FRAMES = 1 << 18;

  private final Plan plan;
  private final VariantPlan variant;
  private final Setting setting;
  private final List<MetricSpec> metrics;
  private final List<String> notices = new ArrayList<>();
  private final Station station;

  /** A plugin failed. */
  public static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Failed(String message) {
      super(message);
    }
  }

  /**
   * What a recording gave.
   *
   * @param results none if no frame was found
   * @param findings sentences on the frames that were and were not found
   * @param response the mean channel at one tap a symbol, with its main tap in the middle
   */
  public record Outcome(Optional<Results> results, List<String> findings, Signal response) {}

  /**
   * Wires a variant, by default the first, with the first value of each variable.
   *
   * @param alsoMeasured types of metrics to add to the scenario's
   */
  public Testbed(Plan plan, Optional<String> name, List<String> alsoMeasured) {
    this.plan = plan;
    variant = choose(plan, name);
    Scenario scenario = plan.scenario;
    Point point = scenario.sweep().points().get(0);
    setting = usableSetting(point);
    metrics = withAlso(alsoMeasured);
    notices.addAll(variant.notices());
    Point variables = point.on(variant.variant().variables()::contains);
    if (scenario.sweep().points().stream()
        .anyMatch(other -> !other.on(variables.values()::containsKey).equals(variables))) {
      notices.add("the link has " + variables + ", the sweep's first: --set chooses another.");
    }
    station = guarded(() -> new Station(scenario.seed(), point, setting, metrics, frames()));
  }

  private static VariantPlan choose(Plan plan, Optional<String> name) {
    return plan.variants.stream()
        .filter(each -> name.map(each.variant().name()::equals).orElse(true))
        .findFirst()
        .orElseThrow(
            () ->
                new SetupException(
                    "There is no variant \"%s\". %s"
                        .formatted(
                            name.orElse(""),
                            Spelling.remedy(name.orElse(""), plan.variantNames()))));
  }

  private Setting usableSetting(Point point) {
    Setting planned = variant.settings().get(point.key());
    if (planned == null) {
      throw new Failed(String.join("\n", plan.failures()));
    }
    if (!variant.courses().isEmpty() || !variant.variant().loans().isEmpty()) {
      throw new SetupException(
          ("Variant %s has not been trained: run the scenario, and load its model with from:, as in"
                  + " modulation: {type: learned, from: OUTPUT/models/%1$s}, with train: none.")
              .formatted(name()));
    }
    if (planned.link().polarisations() > 1) {
      throw new SetupException("A recording has one polarisation: set link.polarisations to 1.");
    }
    if (frames() > MOST_FRAMES) {
      throw new SetupException(
          "Set stop.frames to the frames in the waveform, at most " + MOST_FRAMES + ".");
    }
    return planned;
  }

  private List<MetricSpec> withAlso(List<String> types) {
    List<MetricSpec> all = new ArrayList<>(setting.metrics());
    Variant own = variant.variant();
    Reading reading = new Reading(plan.catalog(), new Problems());
    for (String type : types) {
      if (all.stream().noneMatch(metric -> metric.name().equals(type))) {
        Node written = Node.Scalar.of(type, own.place());
        all.addAll(
            new Variant(
                    name(),
                    own.link(),
                    written,
                    Optional.empty(),
                    false,
                    false,
                    List.of(),
                    own.place())
                .metrics(Map.of(), reading));
      }
    }
    return all;
  }

  private static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (BlockFailure failure) {
      String message = failure.getMessage() + ".";
      throw failure.getCause() instanceof SetupException
          ? new SetupException(message)
          : new Failed(message);
    }
  }

  /** Returns the variant's name. */
  public String name() {
    return variant.variant().name();
  }

  /** Returns the scenario. */
  public Scenario scenario() {
    return plan.scenario;
  }

  /** Returns what the user should know of the link. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Returns the number of frames that are sent. */
  public long frames() {
    return plan.scenario.stop().frames();
  }

  /** Returns the symbol rate in baud, if the scenario gives it. */
  public OptionalDouble symbolRate() {
    return setting.link().symbolRate().stream().mapToDouble(Double::doubleValue).findFirst();
  }

  /** Returns the carrier frequency in hertz, if the scenario gives it. */
  public OptionalDouble carrier() {
    return setting.link().carrier().stream().mapToDouble(Double::doubleValue).findFirst();
  }

  /** Tells whether what is sent has no imaginary part. */
  public boolean isReal() {
    return guarded(station.terminals()::isReal);
  }

  /** Returns what a generator plays for a frame. It is valid until the next call. */
  public Signal frame(long index) {
    return guarded(() -> station.send(index));
  }

  /**
   * Finds and evaluates the frames of a recording. If the thread is interrupted, the recording
   * should end; the results then count as incomplete.
   *
   * @param remarks what else the report should say
   */
  public Outcome receive(FrameSearch.Input recording, List<String> remarks) {
    Stopwatch stopwatch = new Stopwatch(Duration.ZERO);
    stopwatch.run(true);
    Evaluation evaluation = guarded(() -> Evaluation.of(station, recording, symbolRate()));
    List<String> findings = evaluation.findings();
    List<String> all = Stream.of(notices, remarks, findings).flatMap(List::stream).toList();
    Optional<Results> results =
        evaluation
            .point()
            .map(
                point ->
                    new VariantResult(
                        name(),
                        summary(),
                        List.of(point),
                        List.of(),
                        evaluation.figures(),
                        List.of(),
                        Optional.empty()))
            .map(
                result ->
                    new Results(
                        setup(),
                        List.of(),
                        List.of(result),
                        all,
                        !Thread.currentThread().isInterrupted(),
                        stopwatch.total().toMillis() / 1000.0,
                        0));
    return new Outcome(results, findings, evaluation.response());
  }

  private Map<String, String> summary() {
    Map<String, String> slots = new LinkedHashMap<>(variant.variant().summary());
    slots.replace("channel", "the recording");
    return slots;
  }

  private Setup setup() {
    Scenario scenario = plan.scenario;
    List<PluginVersion> plugins =
        Stream.concat(
                variant.plugins().stream(), metrics.stream().flatMap(m -> m.block().plugins()))
            .map(PluginVersion::of)
            .distinct()
            .toList();
    return new Setup(
        scenario.name(),
        scenario.description(),
        scenario.seed(),
        plan.resolved(),
        YamlWriter.document(scenario.written()),
        plugins,
        1,
        Simd.available());
  }
}
