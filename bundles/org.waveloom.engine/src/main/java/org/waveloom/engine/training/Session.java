package org.waveloom.engine.training;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Workshop;

/** What the thread that runs a course shares with the thread that watches it. */
final class Session {
  private final Crew crew;
  private final Duration hangLimit;
  private final List<Watchdog> watchdogs = new CopyOnWriteArrayList<>();
  private long earlierWork;
  private volatile long work;
  private volatile String position = "the start";
  private volatile String terms = "";
  private volatile boolean cancelled;

  Session(Crew crew, Duration hangLimit) {
    this.crew = crew;
    this.hangLimit = hangLimit;
  }

  Crew crew() {
    return crew;
  }

  /** Returns a new lane, which is watched from now on. */
  Lane lane(Lesson lesson, long seed) {
    Lane lane = new Lane(lesson, new Workshop(seed));
    watchdogs.add(new Watchdog(lane.workspace(), hangLimit));
    return lane;
  }

  /** Takes the course's progress; a lesson reports step 0 first. */
  void report(Lesson lesson, int steps, String latest) {
    if (steps == 0) {
      earlierWork = work;
    }
    work = earlierWork + lesson.batching().work(steps, lesson.steps());
    position = "%s step %d/%d".formatted(lesson.title(), steps, lesson.steps()).strip();
    terms = latest;
  }

  /** Returns the work done, in symbols. */
  long work() {
    return work;
  }

  /** Returns the words with which a failure begins. */
  String stop() {
    return "training stopped at " + position + ": ";
  }

  String status() {
    return terms.isEmpty() ? position : position + ", " + terms;
  }

  Optional<BlockFailure> hang() {
    return watchdogs.stream().flatMap(watchdog -> watchdog.look().stream()).findFirst();
  }

  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }
}
