package org.waveloom.engine.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.plan.Setting;
import org.waveloom.kernels.RandomStreams;

/** A thread that runs tasks with its own blocks, until the board has none left for good. */
final class Worker {
  private final Board board;
  private final long seed;
  private final Workshop workshop;
  private final Watchdog watchdog;
  private final Thread thread = Watchdog.daemon(this::work, "waveloom-worker");
  private final IdentityHashMap<Setting, Rig> rigs = new IdentityHashMap<>();
  private String pointKey = "";

  /** What it is on, for the board to see if it hangs. Guarded by the board. */
  @Nullable Task task;

  /** The board's revision when it took that task. Guarded by the board. */
  long revision;

  volatile @Nullable Series series;

  Worker(Board board, long seed, Duration hangLimit) {
    this.board = board;
    this.seed = seed;
    workshop = new Workshop(seed);
    watchdog = new Watchdog(workshop.workspace(), hangLimit);
  }

  void start() {
    thread.start();
  }

  Optional<BlockFailure> hang() {
    return watchdog.look();
  }

  void abandon() {
    Watchdog.abandon(thread);
  }

  /** Lets go of all blocks, so that those of replaced plugins can be unloaded. */
  void forget() {
    rigs.clear();
    workshop.clear();
  }

  private void work() {
    try {
      while (board.take(this).map(next -> board.deliver(this, run(next))).orElse(false)) {
        series = null;
      }
    } catch (RuntimeException | VirtualMachineError defect) {
      board.crash(defect);
    }
  }

  /** Frame by frame through all series, so that what they share is computed once. */
  private List<Batch> run(Task next) {
    String key = next.point().key();
    if (!key.equals(pointKey)) {
      pointKey = key;
      rigs.clear();
      workshop.tidy();
    }
    List<Measurement> measurements = new ArrayList<>();
    for (Task.Part part : next.parts()) {
      series = part.series();
      measurements.add(new Measurement(next, () -> rig(part.setting())));
    }
    long address = RandomStreams.address(RandomStreams.address(seed, "sweep"), key);
    for (long frame = next.start(); frame < next.end(); frame++) {
      workshop.workspace().begin(address, frame, next.point().snr());
      for (int part = 0; part < measurements.size(); part++) {
        series = next.parts().get(part).series();
        measurements.get(part).add(frame);
      }
    }
    return measurements.stream().map(Measurement::batch).toList();
  }

  private Rig rig(Setting setting) {
    return rigs.computeIfAbsent(setting, unused -> Rig.wire(workshop, setting));
  }
}
