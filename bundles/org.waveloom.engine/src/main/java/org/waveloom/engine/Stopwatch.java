package org.waveloom.engine;

import java.time.Duration;

/** Adds up the wall time of an activity that starts and stops. */
final class Stopwatch {
  private Duration earlier;
  private long start;
  private boolean running;

  Stopwatch(Duration earlier) {
    this.earlier = earlier;
  }

  /** Starts or stops it, unless it is in that state already. */
  void run(boolean active) {
    if (active != running) {
      earlier = total();
      start = System.nanoTime();
      running = active;
    }
  }

  /** Returns the time since it was last started, if it is running. */
  Duration lap() {
    return Duration.ofNanos(running ? System.nanoTime() - start : 0);
  }

  Duration total() {
    return earlier.plus(lap());
  }
}
