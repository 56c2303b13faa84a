package org.waveloom.engine.recording;

import java.util.List;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Terminals;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.link.Workspace;
import org.waveloom.engine.plan.Setting;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.text.Problems;

/**
 * A link whose frames depend on the seed, the modulation and the code, and not on the sweep. So a
 * receiver knows them whatever else it changes, and takes no other link's frames for its own.
 */
public final class Station {
  final Workspace workspace;
  final Link link;
  final long frames;
  final List<Gauge> gauges;

  private final Terminals terminals;
  private final Point point;
  private final long address;

  record Gauge(String name, Wired<Metric> metric) {}

  /** Wires a link. Computed error rates are left out, since they hold for the simulated channel. */
  public Station(long seed, Point point, Setting setting, List<MetricSpec> metrics, long frames) {
    this.point = point;
    this.frames = frames;
    Workshop workshop = new Workshop(seed);
    Problems problems = new Problems();
    Assembly assembly = Assembly.of(workshop, setting.link(), setting.use(), problems);
    gauges =
        metrics.stream()
            .flatMap(
                spec ->
                    assembly.attach(spec.block(), Metric.class).stream()
                        .filter(
                            wired -> wired.block().quantity().nature() != Quantity.Nature.THEORY)
                        .map(wired -> new Gauge(spec.name(), wired)))
            .toList();
    problems.throwIfAny();
    workspace = workshop.workspace();
    link = assembly.link().orElseThrow();
    terminals = link.terminals();
    address = RandomStreams.address(seed, "recording of " + terminals.identity());
  }

  /** Returns the link's two ends. */
  public Terminals terminals() {
    return terminals;
  }

  void begin(long frame) {
    workspace.begin(address, frame, point.snr());
  }

  /** Returns what a generator plays for a frame. */
  public Signal send(long frame) {
    begin(frame);
    return terminals.output();
  }
}
