package org.waveloom.engine.sweep;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.link.Failure;

/** Where workers take tasks and deliver batches. Its lock guards the whole {@link Comparison}. */
public final class Board implements AutoCloseable {
  private final Comparison comparison;
  private final Workforce workforce;
  private final List<Worker> workers = new ArrayList<>();
  private final Deque<Task> orphans = new ArrayDeque<>();
  private long revision;
  private boolean paused;
  private boolean closed;
  private boolean torn;
  private @Nullable Throwable defect;

  /** Starts workers on a comparison. */
  public Board(Comparison comparison, Workforce workforce) {
    this.comparison = comparison;
    this.workforce = workforce;
    hire();
  }

  /** Fills the places that are free, of which a cluster gains more as machines join it. */
  private synchronized void hire() {
    while (workers.size() < workforce.threads()) {
      Worker worker = new Worker(this, workforce.hire());
      workers.add(worker);
      worker.start();
    }
  }

  /** Changes the comparison. Batches that are under way are dropped, and run again if needed. */
  public synchronized void revise(Consumer<Comparison> change) {
    change.accept(comparison);
    comparison.rewind();
    orphans.clear();
    revision++;
    notifyAll();
  }

  /** Holds back further tasks, or hands them out again. */
  public synchronized void setPaused(boolean held) {
    paused = held;
    notifyAll();
  }

  /** Reads the comparison. */
  public synchronized <T> T read(Function<Comparison, T> reader) {
    return reader.apply(comparison);
  }

  /**
   * Waits until nothing is left to run, or for at most a time, and replaces workers that hang.
   *
   * @throws IllegalStateException if the engine itself has failed
   */
  public synchronized void await(long milliseconds, boolean evenIfIdle)
      throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    long deadline = System.nanoTime() + Duration.ofMillis(milliseconds).toNanos();
    long left = milliseconds;
    while (left > 0 && defect == null && (evenIfIdle || !comparison.isDone())) {
      wait(left);
      left = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
    }
    throwIfCrashed();
    List.copyOf(workers)
        .forEach(worker -> worker.runner.hang().ifPresent(hang -> dismiss(worker, hang)));
    hire();
  }

  private void throwIfCrashed() {
    if (defect != null) {
      throw defect instanceof UncheckedIOException failure
          ? failure
          : new IllegalStateException(defect);
    }
  }

  /** Brings the accounts up to date, unless a failure may have left a batch half merged. */
  public synchronized void save() {
    if (torn) {
      throwIfCrashed();
    }
    comparison.save();
  }

  private void dismiss(Worker worker, Runner.Hang hang) {
    if (worker.task != null) {
      Series culprit = worker.task.parts().get(hang.part()).series();
      comparison.fail(culprit, Failure.of("", hang.failure(), ""));
      if (worker.revision == revision) {
        orphans.add(worker.task.without(culprit));
      }
    }
    workers.remove(worker);
    worker.abandon();
    notifyAll();
  }

  synchronized Optional<Task> take(Worker worker) {
    while (!closed && workers.contains(worker)) {
      if (worker.revision != revision) {
        worker.revision = revision;
        worker.runner.forget();
      }
      if (!paused) {
        worker.task = orphans.isEmpty() ? comparison.next().orElse(null) : orphans.poll();
      }
      if (worker.task != null) {
        return Optional.of(worker.task);
      }
      try {
        wait();
      } catch (InterruptedException abandoned) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Takes the batches of each part of the worker's task, and tells whether the worker should go on.
   */
  synchronized boolean deliver(Worker worker, List<List<Batch>> batches) {
    Task task = worker.task;
    worker.task = null;
    if (closed || task == null || !workers.contains(worker)) {
      return false;
    }
    try {
      for (int part = 0; part < batches.size() && worker.revision == revision; part++) {
        for (Batch batch : batches.get(part)) {
          comparison.merge(task.parts().get(part), batch);
        }
      }
    } catch (UncheckedIOException full) {
      torn = true;
      crash(full);
      return false;
    }
    if (comparison.isDone() || workers.stream().filter(other -> other.task == null).count() > 1) {
      notifyAll();
    }
    return true;
  }

  synchronized void crash(Throwable thrown) {
    defect = thrown;
    notifyAll();
  }

  /** Stops the workers after their present tasks, whose batches are dropped. */
  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
