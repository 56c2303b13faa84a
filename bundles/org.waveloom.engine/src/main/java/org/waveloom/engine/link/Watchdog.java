package org.waveloom.engine.link;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waveloom.scenario.text.Amount;

/**
 * Notices, from another thread, that a workspace has been in one call into a plugin for too long.
 */
public final class Watchdog {
  /** How often to look, in milliseconds. */
  public static final long PERIOD = 100;

  /** A longer gap between looks means that the machine slept, and is not held against the block. */
  private static final long LONGEST_GAP = Duration.ofSeconds(1).toNanos();

  private final Workspace workspace;
  private final Duration limit;
  private Workspace.@Nullable Call seen;
  private long lastLook = System.nanoTime();
  private long stuckFor;

  /** Watches a workspace. */
  public Watchdog(Workspace workspace, Duration limit) {
    this.workspace = workspace;
    this.limit = limit;
  }

  /** Looks once, and returns the failure if the limit has passed. */
  public Optional<BlockFailure> look() {
    Workspace.Call call = workspace.currentCall();
    long now = System.nanoTime();
    stuckFor = call == seen ? stuckFor + Math.min(now - lastLook, LONGEST_GAP) : 0;
    seen = call;
    lastLook = now;
    if (call == null || stuckFor < limit.toNanos()) {
      return Optional.empty();
    }
    return Optional.of(
        new BlockFailure(
            call.site,
            "hangs: one call has taken more than %s s. If it is only slow, raise --hang-limit"
                .formatted(Amount.print(limit.toMillis() / 1000.0))));
  }

  /**
   * Does work in the workspace on a thread of its own, and waits for it.
   *
   * @throws BlockFailure if a block hangs
   */
  public <T> T supervise(Supplier<T> work) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = daemon(task, "waveloom-wiring");
    thread.start();
    while (true) {
      try {
        return task.get(PERIOD, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        Optional<BlockFailure> hang = look();
        if (hang.isPresent()) {
          abandon(thread);
          throw hang.get();
        }
      } catch (ExecutionException failed) {
        throw failed.getCause() instanceof RuntimeException thrown
            ? thrown
            : new IllegalStateException(failed.getCause());
      }
    }
  }

  /** Returns a thread, not yet started, that cannot keep the program from ending. */
  public static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Ends a hung thread where the JDK still can, which is before version 20. */
  public static void abandon(Thread thread) {
    thread.setUncaughtExceptionHandler((ended, thrown) -> {});
    thread.interrupt();
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException unsupported) {
      // It stays, as a daemon, until the program ends.
    }
  }
}
