package org.waveloom.engine.training;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.waveloom.engine.link.Watchdog;

/** Threads that each take a course while any waits, and otherwise help with the others' frames. */
final class Crew implements AutoCloseable {
  private final int threads;
  private final ThreadPoolExecutor pool;
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile boolean paused;

  Crew(int threads) {
    this.threads = threads;
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> Watchdog.daemon(work, "waveloom-training"),
            new ThreadPoolExecutor.DiscardPolicy());
  }

  <T> Future<T> submit(Callable<T> course) {
    unfinished.incrementAndGet();
    return pool.submit(
        () -> {
          try {
            return course.call();
          } finally {
            unfinished.decrementAndGet();
          }
        });
  }

  /** Does some work for each index. Of several failures, that of the lowest index is thrown. */
  void forEach(int count, IntConsumer work) {
    if (count == 1) {
      work.accept(0);
      return;
    }
    AtomicInteger next = new AtomicInteger();
    CountDownLatch done = new CountDownLatch(count);
    RuntimeException[] failures = new RuntimeException[count];
    Runnable share =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
              work.accept(index);
            } catch (RuntimeException failure) {
              failures[index] = failure;
            } finally {
              done.countDown();
            }
          }
        };
    int helpers = Math.min(count - 1, threads - unfinished.get() - pool.getQueue().size());
    for (int helper = 0; helper < helpers; helper++) {
      pool.execute(share);
    }
    share.run();
    await(done);
    for (RuntimeException failure : failures) {
      if (failure != null) {
        throw failure;
      }
    }
  }

  private static void await(CountDownLatch done) {
    try {
      done.await();
    } catch (InterruptedException abandoned) {
      Thread.currentThread().interrupt();
      throw new CancellationException("training was abandoned");
    }
  }

  void setPaused(boolean wanted) {
    paused = wanted;
  }

  boolean isPaused() {
    return paused;
  }

  /** Adds a thread in place of one that hangs. */
  void replaceThread() {
    pool.setMaximumPoolSize(pool.getMaximumPoolSize() + 1);
    pool.setCorePoolSize(pool.getCorePoolSize() + 1);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
