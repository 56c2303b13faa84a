package org.waveloom.engine.training;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.waveloom.api.Figure;
import org.waveloom.engine.checkpoint.Shelf;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Workshop;

/** What the thread that runs a course shares with the thread that watches it. */
final class Session {
  /** With the step that is under way and the time to write, two seconds are lost at most. */
  private static final long CHECKPOINT_PERIOD = Duration.ofSeconds(1).toNanos();

  private final Crew crew;
  private final Duration hangLimit;
  private final long seed;
  private final Shelf shelf;
  private final List<Watchdog> watchdogs = new CopyOnWriteArrayList<>();
  private Supplier<List<Figure>> figures = List::of;
  private Optional<UncheckedIOException> unsaved = Optional.empty();
  private long lastSaved = System.nanoTime();
  private long earlierWork;
  private volatile long work;
  private volatile String position = "the start";
  private volatile String terms = "";
  private volatile List<Figure> history = List.of();
  private volatile boolean cancelled;

  Session(Crew crew, Duration hangLimit, long seed, Shelf shelf) {
    this.crew = crew;
    this.hangLimit = hangLimit;
    this.seed = seed;
    this.shelf = shelf;
  }

  Crew crew() {
    return crew;
  }

  Optional<byte[]> lastCheckpoint() {
    return shelf.load();
  }

  /** Returns a new lane, which is watched from now on. */
  Lane lane(Lesson lesson) {
    Lane lane = new Lane(lesson, new Workshop(seed));
    watchdogs.add(new Watchdog(lane.workspace(), hangLimit));
    return lane;
  }

  /** Takes what draws the course's history, on the course's own thread. */
  void follow(Supplier<List<Figure>> drawing) {
    figures = drawing;
  }

  /** Takes a lesson's progress. */
  void report(Lesson lesson, int steps, String latest) {
    work = earlierWork + lesson.batching().work(steps, lesson.steps());
    position = "%s step %d/%d".formatted(lesson.title(), steps, lesson.steps()).strip();
    terms = latest;
    history = figures.get();
  }

  /** Takes the progress that another machine reports. */
  void relay(long done, String status) {
    work = done;
    position = status;
  }

  /** Counts a whole lesson as done, however early it stopped. */
  void pass(Lesson lesson) {
    earlierWork += lesson.work();
    work = earlierWork;
  }

  boolean isCheckpointDue() {
    return System.nanoTime() - lastSaved >= CHECKPOINT_PERIOD;
  }

  /** Saves a checkpoint. One that cannot be saved ends the course, and is no fault of a block. */
  void save(byte[] state) {
    try {
      if (unsaved.isEmpty()) {
        shelf.store(state);
      }
    } catch (UncheckedIOException failure) {
      unsaved = Optional.of(failure);
      cancel();
    }
    lastSaved = System.nanoTime();
  }

  void throwIfUnsaved() {
    if (unsaved.isPresent()) {
      throw unsaved.get();
    }
  }

  /** Waits while training is paused. */
  void awaitResumption() {
    while (crew.isPaused() && !cancelled) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Watchdog.PERIOD));
    }
  }

  /** Waits out a pause, and tells whether the course is still wanted. */
  boolean goesOn() {
    awaitResumption();
    return !cancelled;
  }

  /** Returns the work done, in symbols. */
  long work() {
    return work;
  }

  List<Figure> history() {
    return history;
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

  void release() {
    watchdogs.clear();
  }

  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }
}
