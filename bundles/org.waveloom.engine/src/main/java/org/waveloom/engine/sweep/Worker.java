package org.waveloom.engine.sweep;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.link.Watchdog;

/** A thread that gives tasks to its runner, until the board has none left for good. */
final class Worker {
  final Runner runner;

  /** What it is on, for the board to see if it hangs. Guarded by the board. */
  @Nullable Task task;

  /** The board's revision when it took that task. Guarded by the board. */
  long revision;

  private final Board board;
  private final Thread thread = Watchdog.daemon(this::work, "waveloom-worker");

  Worker(Board board, Runner runner) {
    this.board = board;
    this.runner = runner;
  }

  void start() {
    thread.start();
  }

  void abandon() {
    Watchdog.abandon(thread);
  }

  private void work() {
    try {
      boolean wanted = true;
      while (wanted) {
        wanted = runNext();
      }
    } catch (InterruptedException abandoned) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | VirtualMachineError defect) {
      board.crash(defect);
    }
  }

  /** A method of its own, so that a waiting thread holds no task, and so no replaced plugin. */
  private boolean runNext() throws InterruptedException {
    Optional<Task> next = board.take(this);
    return next.isPresent() && board.deliver(this, runner.run(next.get().order()));
  }
}
