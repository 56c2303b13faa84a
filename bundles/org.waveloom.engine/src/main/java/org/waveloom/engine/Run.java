package org.waveloom.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Setup;
import org.waveloom.engine.sweep.Board;
import org.waveloom.engine.sweep.Comparison;
import org.waveloom.engine.sweep.Dispatch;
import org.waveloom.engine.sweep.Findings;
import org.waveloom.engine.sweep.Forecast;
import org.waveloom.engine.sweep.Roster;
import org.waveloom.engine.sweep.Series;
import org.waveloom.engine.sweep.Workforce;
import org.waveloom.engine.tool.Cluster;
import org.waveloom.engine.training.Course;
import org.waveloom.engine.training.Trainer;
import org.waveloom.kernels.Simd;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.YamlWriter;

/**
 * A plan being trained and swept on threads of its own. One thread drives it, by calling {@link
 * #await} again and again.
 */
public final class Run implements AutoCloseable {
  private final Options options;
  private final Keeper keeper;
  private final Board board;
  private final Trainer trainer;
  private final Set<String> notices = new LinkedHashSet<>();

  private final Set<String> skipped = new HashSet<>();
  private List<Findings.Level> levels = List.of();
  private Map<String, Object> resolved = Map.of();
  private boolean paused;
  private boolean interrupted;

  /**
   * How to run.
   *
   * @param threads the number of workers
   * @param folder the output folder, in which models are saved
   * @param hangLimit how long one call into a plugin may take
   * @param announcer takes notices as they arise, on any thread
   * @param resume whether to go on from the folder's checkpoint, if it has one
   * @param cluster where frames and training run in place of the workers; it holds the same plan,
   *     and is closed with the run
   */
  public record Options(
      int threads,
      Path folder,
      Duration hangLimit,
      Consumer<String> announcer,
      boolean resume,
      Optional<Cluster> cluster) {
    /** Starts anew, on this machine. */
    public Options(int threads, Path folder, Duration hangLimit, Consumer<String> announcer) {
      this(threads, folder, hangLimit, announcer, false, Optional.empty());
    }
  }

  /**
   * Starts to run a plan.
   *
   * @throws SetupException if another run has the folder, or its checkpoint cannot be resumed
   */
  public Run(Plan plan, Options options) {
    this.options = options;
    keeper = new Keeper(plan, options);
    Workforce workforce =
        options
            .cluster()
            .<Workforce>map(Dispatch::new)
            .orElseGet(
                () ->
                    Workforce.local(options.threads(), plan.scenario.seed(), options.hangLimit()));
    Comparison comparison =
        new Comparison(plan.scenario, workforce, keeper.checkpoint.spool(), options.announcer());
    board = new Board(comparison, workforce);
    trainer =
        new Trainer(options.threads(), options.hangLimit(), options.announcer(), options.cluster());
    if (!Simd.available()) {
      notice("The Vector API is not available, so the slower scalar loops run.");
    }
    try {
      adopt(plan);
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /**
   * Follows a change of the scenario or the plugins. Variants that it leaves alone keep their
   * counts and go on; each that it changes becomes a new series, which replays the same frames. A
   * change that cannot be followed is announced.
   *
   * @return whether it was followed
   */
  public boolean revise(Source source, Catalog catalog) throws InterruptedException {
    try {
      Plan plan = Plan.check(source, catalog, options.hangLimit(), true);
      plan.scenario.refuseOtherFramesThan(board.read(Comparison::scenario));
      adopt(plan).forEach(name -> options.announcer().accept(name + " has joined."));
      return true;
    } catch (ScenarioException | SetupException mistakes) {
      options.announcer().accept(mistakes.getMessage() + "\nThe scenario runs on as it was.");
      board.revise(comparison -> comparison.retireOrphans(catalog.hashes()::contains));
      return false;
    }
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
                    plan.scenario,
                    plan.variants,
                    plan.faulty,
                    plan.catalog().hashes()::contains,
                    own -> keeper.checkpoint.account(own.variant().name(), plan.identity(own)))));
    keeper.follow(plan, board);
    added.forEach(
        (series, own) -> own.courses().forEach(course -> train(series, course, plan.scenario)));
    clock();
    return added.keySet().stream().map(Series::name).toList();
  }

  private void train(Series series, Course course, Scenario scenario) {
    trainer.start(
        series.name(),
        course,
        ModelFolders.of(options.folder(), series.name(), course.point(), scenario),
        keeper.checkpoint.shelf(series.account(), course.point().key()),
        record -> board.revise(comparison -> comparison.graduate(series, record)));
  }

  private void notice(String notice) {
    if (notices.add(notice)) {
      options.announcer().accept(notice);
    }
  }

  private boolean clock() {
    boolean done = trainer.isIdle() && board.read(Comparison::isDone);
    keeper.training.run(!trainer.isIdle() && !paused);
    keeper.simulating.run(trainer.isIdle() && !done && !interrupted && !paused);
    return done;
  }

  /** Waits for a tenth of a second, or until all is done, and tells whether it is. */
  public boolean await() throws InterruptedException {
    board.await(Watchdog.PERIOD, !trainer.isIdle());
    trainer.poll();
    boolean done = clock();
    keeper.tend(board, done);
    if (done) {
      announceSkipped();
    }
    return done;
  }

  /** Until the sweep has ended, a lower point may yet move where a curve is cut off. */
  private void announceSkipped() {
    board.read(comparison -> new Findings(comparison, levels).notices()).stream()
        .filter(skipped::add)
        .forEach(options.announcer());
  }

  /** Lets the threads finish what they are on, and then rest. */
  public void pause() {
    setPaused(true);
  }

  /** Ends a pause. */
  public void proceed() {
    setPaused(false);
  }

  private void setPaused(boolean held) {
    paused = held;
    board.setPaused(held);
    trainer.setPaused(held);
    clock();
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
    keeper.save(board);
    announceSkipped();
  }

  /**
   * Tells whether a variant has failed by a mistake in the scenario that only a frame could show.
   */
  public boolean hasMistake() {
    return board.read(Comparison::hasMistake);
  }

  /** Returns a scope on the series that have not ended. */
  public Scope scope() {
    return new Scope(
        board.read(Comparison::scenario), new Roster(board)::setting, options.hangLimit());
  }

  /** Returns the history so far of each series that is still being trained. */
  public Map<String, List<Figure>> histories() {
    return trainer.histories();
  }

  /** Returns the name and the cause for each series that has failed. */
  public List<String> failures() {
    return new Roster(board).failures();
  }

  /** Returns the output folder. */
  public Path folder() {
    return options.folder();
  }

  /** Returns how far it is. */
  public Progress progress() {
    if (!trainer.isIdle()) {
      return Progress.after(keeper.training.lap(), trainer.share(), trainer.status());
    }
    return board.read(
        comparison -> {
          double done = (double) comparison.merged();
          double share = done / Math.max(1, done + Forecast.framesLeft(comparison));
          return Progress.after(
              keeper.simulating.total().minus(keeper.checkpoint.found().simulating()),
              share,
              Forecast.status(comparison));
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
                  Simd.available(),
                  options.cluster().map(Cluster::describe));
          return new Results(
              setup,
              findings.axes(),
              findings.variants(),
              all,
              complete,
              keeper.simulating.total().toMillis() / 1000.0,
              keeper.training.total().toMillis() / 1000.0);
        });
  }

  @Override
  public void close() {
    board.close();
    trainer.close();
    keeper.close();
    options.cluster().ifPresent(Cluster::close);
  }
}
