package org.waveloom.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.waveloom.api.SetupException;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Setup;
import org.waveloom.engine.statistics.Spool;
import org.waveloom.engine.sweep.Board;
import org.waveloom.engine.sweep.Comparison;
import org.waveloom.engine.sweep.Findings;
import org.waveloom.engine.sweep.Forecast;
import org.waveloom.engine.sweep.Series;
import org.waveloom.engine.training.Course;
import org.waveloom.engine.training.Trainer;
import org.waveloom.kernels.Simd;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.YamlWriter;

/**
 * A plan being trained and swept on threads of its own. One thread drives it, by calling {@link
 * #await} again and again.
 */
public final class Run implements AutoCloseable {
  private final Options options;
  private final Spool spool = new Spool();
  private final Board board;
  private final Trainer trainer;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Stopwatch training = new Stopwatch();
  private final Stopwatch simulating = new Stopwatch();
  private List<Findings.Level> levels = List.of();
  private Map<String, Object> resolved = Map.of();
  private boolean interrupted;

  /**
   * How to run.
   *
   * @param threads the number of workers
   * @param folder the output folder, in which models are saved
   * @param hangLimit how long one call into a plugin may take
   * @param announcer takes notices as they arise, on any thread
   */
  public record Options(int threads, Path folder, Duration hangLimit, Consumer<String> announcer) {}

  /** Starts to run a plan. */
  public Run(Plan plan, Options options) {
    this.options = options;
    Comparison comparison =
        new Comparison(plan.scenario, options.threads(), spool, options.announcer());
    board = new Board(comparison, plan.scenario.seed(), options.threads(), options.hangLimit());
    trainer = new Trainer(options.threads(), options.hangLimit(), options.announcer());
    if (!Simd.available()) {
      notice("The Vector API is not available, so the slower scalar loops run.");
    }
    adopt(plan);
  }

  /**
   * Follows a change of the scenario or the plugins. Variants that it leaves alone keep their
   * counts and go on; each that it changes becomes a new series, which replays the same frames. A
   * change that cannot be followed is announced.
   */
  public void revise(Source source, Catalog catalog) throws InterruptedException {
    try {
      Plan plan = Plan.check(source, catalog, options.hangLimit(), true);
      refuseOtherFrames(plan.scenario, board.read(Comparison::scenario));
      adopt(plan).forEach(name -> options.announcer().accept(name + " has joined."));
    } catch (ScenarioException | SetupException mistakes) {
      options.announcer().accept(mistakes.getMessage() + "\nThe scenario runs on as it was.");
      board.revise(comparison -> comparison.retireOrphans(hashes(catalog)::contains));
    }
  }

  private static void refuseOtherFrames(Scenario revised, Scenario running) {
    if (revised.seed() != running.seed() || !axisNames(revised).equals(axisNames(running))) {
      throw new ScenarioException(
          revised.written().placeOf(revised.seed() != running.seed() ? "seed" : "sweep"),
          "another seed, or other axes, cannot be compared on the same frames: start a new run.");
    }
  }

  private static Set<String> axisNames(Scenario scenario) {
    return scenario.sweep().axes().stream().map(Axis::name).collect(Collectors.toSet());
  }

  private static Set<String> hashes(Catalog catalog) {
    return Arrays.stream(Kind.values())
        .flatMap(kind -> catalog.all(kind).stream())
        .map(InstalledPlugin::hash)
        .collect(Collectors.toSet());
  }

  private List<String> adopt(Plan plan) {
    plan.notices().forEach(this::notice);
    levels = plan.levels;
    resolved = plan.resolved();
    Map<Series, VariantPlan> added = new LinkedHashMap<>();
    board.revise(
        comparison ->
            added.putAll(
                comparison.adopt(
                    plan.scenario, plan.variants, plan.faulty, hashes(plan.catalog())::contains)));
    added.forEach((series, own) -> own.courses().forEach(course -> train(series, course)));
    clock();
    return added.keySet().stream().map(Series::name).toList();
  }

  private void train(Series series, Course course) {
    trainer.start(
        series.name(),
        course,
        ModelFolders.of(options.folder(), series.name(), course.point()),
        record -> board.revise(comparison -> comparison.graduate(series, record)));
  }

  private void notice(String notice) {
    if (notices.add(notice)) {
      options.announcer().accept(notice);
    }
  }

  private boolean clock() {
    boolean done = trainer.isIdle() && board.read(Comparison::isDone);
    training.run(!trainer.isIdle());
    simulating.run(trainer.isIdle() && !done && !interrupted);
    return done;
  }

  /** Waits for a tenth of a second, or until all is done, and tells whether it is. */
  public boolean await() throws InterruptedException {
    board.await(Watchdog.PERIOD, !trainer.isIdle());
    trainer.poll();
    return clock();
  }

  /** Stops for good. Models are saved as they stand, and the counts so far stay readable. */
  public void interrupt() throws InterruptedException {
    interrupted = !clock();
    board.close();
    trainer.cancel();
    while (!trainer.isIdle()) {
      Thread.sleep(Watchdog.PERIOD);
      trainer.poll();
    }
    clock();
  }

  /**
   * Tells whether a variant has failed by a mistake in the scenario that only a frame could show.
   */
  public boolean hasMistake() {
    return board.read(Comparison::hasMistake);
  }

  /** Returns the output folder. */
  public Path folder() {
    return options.folder();
  }

  /** Returns how many of the results' notices, the first ones, have been announced. */
  public int announcedNotices() {
    return notices.size();
  }

  /** Returns how far it is. */
  public Progress progress() {
    if (!trainer.isIdle()) {
      return Progress.after(training.lap(), trainer.share(), trainer.status());
    }
    return board.read(
        comparison -> {
          double done = (double) comparison.merged();
          double share = done / Math.max(1, done + Forecast.framesLeft(comparison));
          return Progress.after(simulating.total(), share, Forecast.status(comparison));
        });
  }

  /** Returns what it has found so far. */
  public Results results() {
    boolean complete = !interrupted && clock();
    return board.read(
        comparison -> {
          Scenario scenario = comparison.scenario();
          Findings findings = new Findings(comparison, levels);
          List<String> all = new ArrayList<>(notices);
          all.addAll(findings.notices());
          Setup setup =
              new Setup(
                  scenario.name(),
                  scenario.description(),
                  scenario.seed(),
                  resolved,
                  YamlWriter.document(scenario.written()),
                  findings.plugins(),
                  options.threads(),
                  Simd.available());
          return new Results(
              setup,
              findings.axes(),
              findings.variants(),
              all,
              complete,
              simulating.total().toMillis() / 1000.0,
              training.total().toMillis() / 1000.0);
        });
  }

  @Override
  public void close() throws IOException {
    board.close();
    trainer.close();
    spool.close();
  }
}
