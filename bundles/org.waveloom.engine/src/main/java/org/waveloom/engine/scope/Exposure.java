package org.waveloom.engine.scope;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Probe;
import org.waveloom.engine.link.Link;
import org.waveloom.engine.link.Workspace;
import org.waveloom.engine.sweep.Rig;
import org.waveloom.scenario.LinkSpec;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Snr;

/** One frame of a sweep point, which can be run again and again. Blocks with state start anew. */
public record Exposure(
    Workspace workspace, Link link, LinkSpec spec, long seed, Point point, long frame) {
  private static final int CLOUD_POINTS = 2500;

  /** Puts the link on the frame. Signals from before are overwritten. */
  public Link noisy() {
    return begin(point.snr());
  }

  /** Likewise without the swept noise. Every other random stream gives the same numbers. */
  Link quiet() {
    return begin(Optional.empty());
  }

  private Link begin(Optional<Snr> snr) {
    long address = Rig.address(seed, point);
    link.recall(Map.of());
    workspace.begin(address, point.time() + frame, snr);
    return link;
  }

  /** Returns the first polarisation's samples at a point of the chain, behind a filter's ramp. */
  public Figure cloud(Probe probe) {
    Signal signal = link.signals(probe).get(0);
    int first = 2 * signal.ramp() < signal.length() ? signal.ramp() : 0;
    int end = Math.min(signal.length() - first, first + CLOUD_POINTS);
    return Figure.of(
        (signal.samplesPerSymbol() == 1 ? "Symbols" : "Samples") + " behind " + probe.name(),
        Axis.linear("In-phase"),
        Axis.linear("Quadrature"),
        Series.of(
            "",
            Style.CLOUD,
            IntStream.range(first, end).mapToDouble(i -> signal.re()[i]).toArray(),
            IntStream.range(first, end).mapToDouble(i -> signal.im()[i]).toArray()));
  }
}
