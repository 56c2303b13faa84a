package org.waveloom.engine.sweep;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;

/** Where workers take tasks and deliver batches. Its lock guards the whole {@link Comparison}. */
public final class Board implements AutoCloseable {
  private final Comparison comparison;
  private final long seed;
  private final Duration hangLimit;
  private final List<Worker> workers = new ArrayList<>();
  private final Deque<Task> orphans = new ArrayDeque<>();
  private long revision;
  private boolean closed;
  private @Nullable Throwable defect;

  /** Starts workers on a comparison. */
  public Board(Comparison comparison, long seed, int threads, Duration hangLimit) {
    this.comparison = comparison;
    this.seed = seed;
    this.hangLimit = hangLimit;
    for (int i = 0; i < threads; i++) {
      hire();
    }
  }

  private synchronized void hire() {
    Worker worker = new Worker(this, seed, hangLimit);
    workers.add(worker);
    worker.start();
  }

  /** Changes the comparison. Batches that are under way are dropped, and run again if needed. */
  public synchronized void revise(Consumer<Comparison> change) {
    change.accept(comparison);
    comparison.rewind();
    orphans.clear();
    revision++;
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
    long deadline = System.nanoTime() + Duration.ofMillis(milliseconds).toNanos();
    long left = milliseconds;
    while (left > 0 && defect == null && (evenIfIdle || !comparison.isDone())) {
      wait(left);
      left = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
    }
    if (defect != null) {
      throw new IllegalStateException(defect);
    }
    List.copyOf(workers).forEach(worker -> worker.hang().ifPresent(hang -> replace(worker, hang)));
  }

  private void replace(Worker worker, BlockFailure hang) {
    Series culprit = worker.series;
    if (culprit != null && worker.task != null) {
      comparison.fail(culprit, Failure.of("", hang, ""));
      if (worker.revision == revision) {
        orphans.add(worker.task.without(culprit));
      }
    }
    workers.remove(worker);
    worker.abandon();
    hire();
    notifyAll();
  }

  synchronized Optional<Task> take(Worker worker) {
    while (!closed && workers.contains(worker)) {
      if (worker.revision != revision) {
        worker.revision = revision;
        worker.forget();
      }
      worker.task = orphans.isEmpty() ? comparison.next().orElse(null) : orphans.poll();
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
   * Takes a batch for each part of the worker's task, and tells whether the worker should go on.
   */
  synchronized boolean deliver(Worker worker, List<Batch> batches) {
    Task task = worker.task;
    worker.task = null;
    if (closed || task == null || !workers.contains(worker)) {
      return false;
    }
    if (worker.revision == revision) {
      for (int part = 0; part < batches.size(); part++) {
        comparison.merge(task.parts().get(part), batches.get(part));
      }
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
