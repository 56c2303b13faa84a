package org.waveloom.workbench.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.waveloom.api.Figure;
import org.waveloom.engine.Plan;
import org.waveloom.engine.Progress;
import org.waveloom.engine.Run;
import org.waveloom.engine.Scope;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.tool.OutputFolders;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.workbench.draft.Draft;
import org.waveloom.workbench.http.Refusal;

/**
 * A run with its output folder. One that is done can still take new series. The bench guards it.
 */
public final class LiveRun {
  private static final int MOST_NOTICES = 200;

  private final RunSettings settings;
  private final Run run;
  private final String name;
  private final ConcurrentLinkedDeque<String> notices = new ConcurrentLinkedDeque<>();
  private Draft followed;
  private Catalog installed;
  private Phase phase = Phase.RUNNING;
  private Optional<Results> settled = Optional.empty();
  private long epoch;

  private enum Phase {
    RUNNING,
    PAUSED,
    DONE,
    STOPPED,
    FAILED
  }

  /**
   * What the pages and scripts are told of a run.
   *
   * @param epoch rises whenever it is steered, and when it is done
   * @param current whether it runs the draft as that stands
   */
  record Description(
      String name,
      String folder,
      String state,
      long epoch,
      boolean current,
      double share,
      Optional<Long> secondsLeft,
      String status,
      List<String> failures,
      List<String> notices) {}

  LiveRun(Plan plan, Draft draft, Catalog catalog, RunSettings settings) {
    this.settings = settings;
    followed = draft;
    installed = catalog;
    name = plan.scenario().name();
    Path folder = OutputFolders.fresh(settings.grounds().resolve("results"), name);
    run =
        new Run(
            plan,
            new Run.Options(settings.threads(), folder, settings.hangLimit(), this::announce));
  }

  private void announce(String notice) {
    settings.announcer().accept(notice);
    notices.add(notice);
    if (notices.size() > MOST_NOTICES) {
      notices.poll();
    }
  }

  /** Waits for a moment while it works, and writes the output folder once it is done. */
  void attend() throws InterruptedException {
    try {
      if (run.await() && phase == Phase.RUNNING) {
        settle(Phase.DONE);
      }
    } catch (IOException | UncheckedIOException | IllegalStateException failure) {
      announce("The run has failed: " + failure.getMessage());
      abandon();
    }
  }

  /** Ends the workers and frees the folder, and keeps the counts to look at. */
  private void abandon() {
    enter(Phase.FAILED);
    try (run) {
      settled = Optional.of(run.results());
    } catch (UncheckedIOException | IllegalStateException failure) {
      announce("Its counts cannot be read: " + failure.getMessage());
    }
  }

  /** Follows a draft and the plugins. Each variant that they change becomes a new series. */
  void revise(Draft draft, Catalog catalog) throws InterruptedException {
    require(isOpen(), "The run has been stopped: start a new one.");
    installed = catalog;
    if (run.revise(draft.source(), catalog)) {
      followed = draft;
    } else if (!follows(draft)) {
      throw Refusal.conflict(notices.getLast());
    }
    enter(phase == Phase.DONE ? Phase.RUNNING : phase);
  }

  void revise(Catalog catalog) throws InterruptedException {
    revise(followed, catalog);
  }

  /** Lets it rest. */
  public void pause() {
    require(isWorking(), "Nothing is running.");
    run.pause();
    enter(Phase.PAUSED);
  }

  /** Ends a pause. */
  public void proceed() {
    require(isWorking(), "Nothing is paused.");
    run.proceed();
    enter(Phase.RUNNING);
  }

  /** Ends it for good, writes what it has, and frees its folder for the command line to resume. */
  public void stop() throws IOException, InterruptedException {
    if (phase == Phase.STOPPED) {
      return;
    }
    try (run) {
      if (isWorking()) {
        run.interrupt();
        settle(Phase.STOPPED);
      }
    } finally {
      phase = Phase.STOPPED;
      epoch++;
    }
  }

  private void settle(Phase last) throws IOException {
    enter(last);
    settled = Optional.of(run.results());
    settings.announcer().accept(write().toString());
  }

  private void enter(Phase next) {
    phase = next;
    settled = Optional.empty();
    epoch++;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw Refusal.conflict(otherwise);
    }
  }

  Path write() throws IOException {
    return settings.writer().write(results(), run.folder());
  }

  boolean isRunning() {
    return phase == Phase.RUNNING;
  }

  boolean isWorking() {
    return phase == Phase.RUNNING || phase == Phase.PAUSED;
  }

  boolean isOpen() {
    return isWorking() || phase == Phase.DONE;
  }

  private boolean follows(Draft draft) {
    return draft.text().equals(followed.text());
  }

  Path folder() {
    return run.folder();
  }

  /** Returns what tells this state from those before it, apart from the counts. */
  String version() {
    return run.folder() + "#" + epoch;
  }

  Results results() {
    return settled.orElseGet(run::results);
  }

  Map<String, List<Figure>> histories() {
    return run.histories();
  }

  /** Returns its scope, if that shows a draft with these plugins. */
  Optional<Scope> scope(Draft draft, Catalog catalog) {
    return follows(draft) && catalog.equals(installed) ? Optional.of(scope()) : Optional.empty();
  }

  Scope scope() {
    return run.scope();
  }

  Description describe(Draft draft) {
    Progress progress = run.progress();
    return new Description(
        name,
        settings.grounds().name(run.folder()),
        phase.name().toLowerCase(Locale.ROOT),
        epoch,
        follows(draft),
        phase == Phase.DONE ? 1 : progress.share(),
        progress.left().filter(left -> isWorking()).map(Duration::toSeconds),
        isWorking() ? progress.status() : "",
        run.failures(),
        List.copyOf(notices));
  }
}
