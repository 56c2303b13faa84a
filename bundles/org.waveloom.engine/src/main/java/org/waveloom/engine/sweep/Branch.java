package org.waveloom.engine.sweep;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.waveloom.engine.checkpoint.Decoder;
import org.waveloom.engine.checkpoint.Encoder;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.plan.VariantPlan;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;

/** Runs the frames that a {@link Dispatch} sends to this machine. */
public final class Branch {
  private final long seed;
  private final Duration hangLimit;
  private final Map<String, Point> points = new HashMap<>();
  private final Map<String, VariantPlan> variants = new HashMap<>();
  private final Queue<Bench> idle = new ConcurrentLinkedQueue<>();

  /** Serves a scenario whose variants have been planned here. */
  public Branch(Scenario scenario, List<VariantPlan> plans, Duration hangLimit) {
    this.hangLimit = hangLimit;
    seed = scenario.seed();
    scenario.sweep().points().forEach(point -> points.put(point.key(), point));
    plans.forEach(plan -> variants.put(plan.variant().name(), plan));
  }

  /** Returns the time taken and the batches. Several threads may call at once. */
  public byte[] serve(Decoder in) throws InterruptedException {
    long start = System.nanoTime();
    Point point = Objects.requireNonNull(points.get(in.text()));
    Order order =
        new Order(point, in.whole(), in.whole(), in.flag(), in.list(p -> part(in, point)));
    List<List<Batch>> batches = run(order);
    return new Encoder()
        .whole(System.nanoTime() - start)
        .list(batches, (out, own) -> out.list(own, Batch::write))
        .toBytes();
  }

  private Order.Part part(Decoder in, Point point) {
    String name = in.text();
    VariantPlan plan = variants.get(name);
    Setting setting = plan == null ? null : plan.settings().get(point.key());
    if (setting == null) {
      throw new IllegalStateException(
          "the variant %s cannot be wired here%s"
              .formatted(
                  name,
                  Optional.ofNullable(plan)
                      .flatMap(VariantPlan::failure)
                      .map(failure -> ": " + failure.message())
                      .orElse("")));
    }
    setting.use().model().adopt(in.map(Decoder::floats));
    return new Order.Part(name, setting, in.map(Decoder::floats));
  }

  /** If a plugin hangs, its part fails, and the others run again on another bench. */
  private List<List<Batch>> run(Order order) throws InterruptedException {
    Bench bench = Optional.ofNullable(idle.poll()).orElseGet(() -> new Bench(seed, hangLimit));
    try {
      List<List<Batch>> batches = bench.supervise(order);
      idle.add(bench);
      return batches;
    } catch (BlockFailure hang) {
      int culprit = bench.part();
      List<Order.Part> rest = new ArrayList<>(order.parts());
      rest.remove(culprit);
      List<List<Batch>> batches =
          new ArrayList<>(
              run(
                  new Order(
                      order.point(), order.start(), order.end(), order.countsErrors(), rest)));
      batches.add(culprit, List.of(Batch.failed(order.start(), Failure.of("", hang, ""))));
      return batches;
    }
  }
}
