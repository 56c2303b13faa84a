package org.waveloom.kit.contract;

import java.time.Duration;
import java.util.Locale;
import org.waveloom.testing.TestFrame;

/** Times a block on one thread. */
final class Speed {
  /** Long enough for the compiler to have optimised most loops. */
  private static final Duration RUNNING = Duration.ofSeconds(1);

  private Speed() {}

  /** Returns the time of the quickest frame, which neither warming up nor other work has slowed. */
  static String of(Specimen specimen) {
    Stimulus stimulus = specimen.usual();
    Trial trial = specimen.create().trial(stimulus);
    long least = Long.MAX_VALUE;
    long end = System.nanoTime() + RUNNING.toNanos();
    do {
      TestFrame frame = stimulus.frame();
      long start = System.nanoTime();
      trial.run(frame);
      least = Math.min(least, System.nanoTime() - start);
    } while (System.nanoTime() - end < 0);
    return String.format(
        Locale.ROOT, "%.1f ns a %s", (double) least / trial.size(), specimen.rig().unit());
  }
}
