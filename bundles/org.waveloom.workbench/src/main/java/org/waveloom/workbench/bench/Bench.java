package org.waveloom.workbench.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.waveloom.engine.Plan;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.workbench.draft.Draft;
import org.waveloom.workbench.draft.Editor;
import org.waveloom.workbench.http.Refusal;

/** The present run and the plugins folder, which take one thread at a time. */
public final class Bench implements AutoCloseable {
  private static final long IDLE_MILLISECONDS = 100;

  private final Editor editor;
  private final Plugins plugins;
  private final RunSettings settings;

  /** Fair, since the attending thread takes it again as soon as it lets go. */
  private final Lock lock = new ReentrantLock(true);

  private Optional<LiveRun> run = Optional.empty();
  private long catalogs;
  private volatile boolean closed;

  /**
   * All that a page polls.
   *
   * @param draft the draft's revision
   * @param plugins rises whenever the installed plugins change
   * @param broken why each plugin that is not used is not
   */
  public record State(
      long draft, long plugins, List<String> broken, Optional<LiveRun.Description> run) {}

  /** Something to do to the run. */
  public interface Steering {
    /** Does it. */
    void apply(LiveRun run) throws IOException, InterruptedException;
  }

  interface Work<T> {
    T on(Optional<LiveRun> run) throws IOException, InterruptedException;
  }

  /** Creates a bench without a run. */
  public Bench(Editor editor, Plugins plugins, RunSettings settings) {
    this.editor = editor;
    this.plugins = plugins;
    this.settings = settings;
  }

  /**
   * Looks after the run and the plugins folder until the caller is interrupted. Another thread does
   * the work, since an interruption would break off the file that it is writing.
   */
  public void attend() throws InterruptedException {
    FutureTask<Boolean> attendance =
        new FutureTask<>(
            () -> {
              while (!closed) {
                if (!guarded(this::attendBriefly)) {
                  Thread.sleep(IDLE_MILLISECONDS);
                }
              }
              return true;
            });
    Thread thread = new Thread(attendance, "waveloom-bench");
    thread.setDaemon(true);
    thread.start();
    try {
      attendance.get();
    } catch (ExecutionException defect) {
      throw new IllegalStateException(defect.getCause());
    }
  }

  /** Tells whether the run is busy, in which case it has been waited for. */
  private boolean attendBriefly(Optional<LiveRun> present) throws InterruptedException {
    if (closed) {
      return true;
    }
    if (plugins.refresh()) {
      followPlugins();
    }
    if (present.filter(LiveRun::isWorking).isPresent()) {
      present.get().attend();
    }
    return present.filter(LiveRun::isRunning).isPresent();
  }

  private void followPlugins() throws InterruptedException {
    editor.use(plugins.catalog());
    if (run.filter(LiveRun::isOpen).isPresent()) {
      run.orElseThrow().revise(editor.catalog());
    }
    plugins.purge();
    catalogs++;
  }

  /** Starts a run of the draft. */
  public State start() throws IOException, InterruptedException {
    return guarded(
        present -> {
          if (present.filter(LiveRun::isWorking).isPresent()) {
            throw Refusal.conflict("A run is under way: stop it, or apply the draft to it.");
          }
          Draft draft = editor.draft();
          Plan plan = Plan.check(draft.source(), editor.catalog(), settings.hangLimit());
          run = Optional.of(new LiveRun(plan, draft, editor.catalog(), settings));
          if (present.isPresent()) {
            present.get().stop();
          }
          return state();
        });
  }

  /** Lets the run follow the draft. */
  public State apply() throws IOException, InterruptedException {
    return steer(own -> own.revise(editor.draft(), editor.catalog()));
  }

  /** Does something to the run, and returns the state after it. */
  public State steer(Steering steering) throws IOException, InterruptedException {
    return guarded(
        present -> {
          steering.apply(required(present));
          return state();
        });
  }

  static LiveRun required(Optional<LiveRun> run) {
    return run.orElseThrow(() -> Refusal.conflict("Nothing has run yet: start a run."));
  }

  /** Brings a folder up to date, if it is that of a run under way. */
  public void flush(Path folder) throws IOException, InterruptedException {
    guarded(
        present -> {
          Optional<LiveRun> own =
              present.filter(it -> it.isWorking() && it.folder().equals(folder));
          return own.isPresent() ? own.get().write() : folder;
        });
  }

  /** Returns the state. */
  public State state() throws IOException, InterruptedException {
    return guarded(
        present -> {
          List<String> broken = new ArrayList<>(plugins.refusals().values());
          broken.addAll(editor.catalog().rejections());
          Draft draft = editor.draft();
          return new State(
              draft.revision(), catalogs, broken, present.map(own -> own.describe(draft)));
        });
  }

  Duration hangLimit() {
    return settings.hangLimit();
  }

  <T> T guarded(Work<T> work) throws IOException, InterruptedException {
    lock.lockInterruptibly();
    try {
      return work.on(run);
    } finally {
      lock.unlock();
    }
  }

  /** Stops the run and writes its results. */
  @Override
  public void close() throws IOException {
    closed = true;
    lock.lock();
    try {
      if (run.isPresent()) {
        run.get().stop();
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    } finally {
      lock.unlock();
    }
  }
}
