package org.waveloom.kit.contract;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a plugin's code on a thread that can be abandoned. */
record Deadline(Duration limit) {
  static Thread startDaemon(Runnable work) {
    Thread thread = new Thread(work, "contract suite");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Returns what the work gives. If it is late, the exception has the stack of its thread. */
  <T> T call(Callable<T> work) throws ExecutionException, TimeoutException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = startDaemon(task);
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      late.setStackTrace(thread.getStackTrace());
      throw late;
    } finally {
      task.cancel(true);
    }
  }
}
