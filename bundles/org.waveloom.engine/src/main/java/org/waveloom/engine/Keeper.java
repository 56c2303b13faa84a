package org.waveloom.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.waveloom.engine.checkpoint.Checkpoint;
import org.waveloom.engine.checkpoint.Extent;
import org.waveloom.engine.checkpoint.Identity;
import org.waveloom.engine.sweep.Board;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.StopRule;

/** Keeps a run's checkpoint current, with the time that it has spent. */
final class Keeper implements AutoCloseable {
  private static final Duration PERIOD = Duration.ofSeconds(1);

  final Checkpoint checkpoint;
  final Stopwatch training;
  final Stopwatch simulating;
  private Extent extent;
  private long lastSave = System.nanoTime();
  private boolean current;

  Keeper(Plan plan, Run.Options options) {
    extent = extent(plan);
    Map<String, Identity> identities = new LinkedHashMap<>();
    plan.variants.forEach(own -> identities.put(own.variant().name(), plan.identity(own)));
    try {
      checkpoint = Checkpoint.open(options.folder(), options.resume(), extent, identities);
    } catch (IOException refused) {
      throw new UncheckedIOException(refused.getMessage(), refused);
    }
    training = new Stopwatch(checkpoint.found().training());
    simulating = new Stopwatch(checkpoint.found().simulating());
  }

  private static Extent extent(Plan plan) {
    StopRule stop = plan.scenario.stop();
    return new Extent(
        plan.variantNames(),
        plan.scenario.sweep().points().stream().map(Point::key).toList(),
        stop.errors(),
        stop.frames());
  }

  /** Saves what a board has just taken up, before any training relies on its accounts. */
  void follow(Plan plan, Board board) {
    extent = extent(plan);
    save(board);
    current = false;
  }

  /** Saves if it is time to, and once when the run has come to rest. */
  void tend(Board board, boolean resting) {
    if (resting ? !current : System.nanoTime() - lastSave >= PERIOD.toNanos()) {
      save(board);
      current = resting;
    }
  }

  void save(Board board) {
    lastSave = System.nanoTime();
    board.save();
    checkpoint.write(extent, training.total(), simulating.total());
  }

  @Override
  public void close() {
    try {
      checkpoint.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
