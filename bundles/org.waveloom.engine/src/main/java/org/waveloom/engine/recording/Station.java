package org.waveloom.engine.recording;

import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Terminals;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.link.Workspace;
import org.waveloom.engine.plan.Setting;
import org.waveloom.engine.sweep.Rig;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;

/**
 * A link whose frames depend on the seed, the modulation and the code, and not on the sweep. So a
 * receiver knows them whatever else it changes, and takes no other link's frames for its own.
 */
public final class Station {
  final Workspace workspace;
  final Link link;
  final long frames;
  final List<Gauge> gauges;

  private final Rig rig;
  private final Terminals terminals;
  private final Point point;
  private final long address;

  record Gauge(String name, Wired<Metric> metric, int index) {}

  /** Wires a link. Computed error rates are left out, since they hold for the simulated channel. */
  public Station(long seed, Point point, Setting setting, List<MetricSpec> metrics, long frames) {
    this.point = point;
    this.frames = frames;
    rig = Rig.wire(new Workshop(seed), setting, metrics);
    gauges =
        IntStream.range(0, metrics.size())
            .mapToObj(i -> new Gauge(metrics.get(i).name(), rig.metrics().get(i), i))
            .filter(gauge -> gauge.metric().block().quantity().nature() != Quantity.Nature.THEORY)
            .toList();
    workspace = rig.workspace();
    link = rig.link();
    terminals = link.terminals();
    address = RandomStreams.address(seed, "recording of " + terminals.identity());
  }

  /** Returns the link's two ends. */
  public Terminals terminals() {
    return terminals;
  }

  /** Returns a gauge's sums for the present frame. */
  double[] measure(Gauge gauge) {
    return rig.measure(gauge.index());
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
