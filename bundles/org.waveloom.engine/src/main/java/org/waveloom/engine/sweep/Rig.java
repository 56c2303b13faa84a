package org.waveloom.engine.sweep;

import java.util.Arrays;
import java.util.List;
import org.waveloom.api.metric.Metric;
import org.waveloom.engine.link.Assembly;
import org.waveloom.engine.link.BlockFailure;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Wired;
import org.waveloom.engine.link.Workshop;
import org.waveloom.engine.link.Workspace;
import org.waveloom.engine.plan.Setting;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.text.Problems;

/** One worker's link with its metrics, and room for one frame's sums of each. */
public record Rig(
    Workspace workspace, Link link, List<Wired<Metric>> metrics, List<double[]> scratch) {
  static Rig wire(Workshop workshop, Setting setting) {
    return wire(workshop, setting, setting.metrics());
  }

  /** Wires a setting's link with other metrics than its own. */
  public static Rig wire(Workshop workshop, Setting setting, List<MetricSpec> specs) {
    Problems problems = new Problems();
    Assembly assembly = Assembly.of(workshop, setting.link(), setting.use(), problems);
    List<Wired<Metric>> metrics =
        specs.stream()
            .flatMap(metric -> assembly.attach(metric.block(), Metric.class).stream())
            .toList();
    problems.throwIfAny();
    return new Rig(
        workshop.workspace(),
        assembly.link().orElseThrow(),
        metrics,
        metrics.stream().map(metric -> new double[metric.block().sums()]).toList());
  }

  /** Returns the address of the random streams of a sweep's frames at a point. */
  public static long address(long seed, Point point) {
    return RandomStreams.address(RandomStreams.address(seed, "sweep"), point.key());
  }

  /** Returns one metric's sums for the frame that the workspace is on. */
  public double[] measure(int index) {
    Wired<Metric> metric = metrics.get(index);
    double[] sums = scratch.get(index);
    Arrays.fill(sums, 0);
    workspace.run(metric.site(), () -> metric.block().measure(link, sums));
    for (double sum : sums) {
      if (Double.isNaN(sum)) {
        throw new BlockFailure(link.firstNonFinite().orElse(metric.site()), "returned NaN");
      }
    }
    return sums;
  }
}
