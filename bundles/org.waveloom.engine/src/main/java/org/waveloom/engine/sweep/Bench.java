package org.waveloom.engine.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.waveloom.engine.link.Watchdog;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.statistics.Batches;

/** Runs frames on the calling thread, with blocks of its own. */
final class Bench implements Runner {
  private final long seed;
  private final Workshop workshop;
  private final Watchdog watchdog;
  private final IdentityHashMap<Setting, Rig> rigs = new IdentityHashMap<>();
  private String pointKey = "";
  private volatile int part;

  Bench(long seed, Duration hangLimit) {
    this.seed = seed;
    workshop = new Workshop(seed);
    watchdog = new Watchdog(workshop.workspace(), hangLimit);
  }

  /** Frame by frame through all parts, so that what they share is computed once. */
  @Override
  public List<List<Batch>> run(Order order) {
    String key = order.point().key();
    if (!key.equals(pointKey)) {
      pointKey = key;
      rigs.clear();
      workshop.tidy();
    }
    List<Measurement> measurements = new ArrayList<>();
    for (Order.Part own : order.parts()) {
      measurements.add(new Measurement(order, own.state(), () -> rig(own.setting())));
    }
    long address = Rig.address(seed, order.point());
    for (long frame = order.start(); frame < order.end(); frame++) {
      workshop.workspace().begin(address, order.point().time() + frame, order.point().snr());
      boolean last = frame + 1 == Math.min(order.end(), Batches.end(frame));
      for (int index = 0; index < measurements.size(); index++) {
        part = index;
        measurements.get(index).add(frame, last);
      }
    }
    return measurements.stream().map(Measurement::batches).toList();
  }

  /** Runs an order on a thread of its own, and throws the failure of a plugin that hangs. */
  List<List<Batch>> supervise(Order order) throws InterruptedException {
    return watchdog.supervise(() -> run(order));
  }

  /** Returns the part of its order that it is in. */
  int part() {
    return part;
  }

  private Rig rig(Setting setting) {
    return rigs.computeIfAbsent(setting, unused -> Rig.wire(workshop, setting));
  }

  @Override
  public Optional<Hang> hang() {
    return watchdog.look().map(failure -> new Hang(part, failure));
  }

  @Override
  public void forget() {
    rigs.clear();
    workshop.clear();
  }
}
