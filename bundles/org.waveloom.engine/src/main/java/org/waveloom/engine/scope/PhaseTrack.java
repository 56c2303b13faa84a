package org.waveloom.engine.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Probe;
import org.waveloom.engine.link.Link;

/**
 * The carrier's phase, and what the recovery takes it for. The estimate is the angle from the
 * recovery's output to its input. The truth is the angle from the sent symbols to that input, in
 * the same frame without the swept noise.
 */
public final class PhaseTrack {
  private static final int MOST_SYMBOLS = 1 << 16;

  /** The truth is averaged over this many symbols on either side, against what noise is left. */
  private static final int REACH = 4;

  private PhaseTrack() {}

  /** Returns the phases of the first polarisation, unwrapped. */
  public static Figure of(Exposure exposure) {
    Link link = exposure.quiet();
    double[] truth = angles(link.sentSymbols().get(0), link.signals(Probe.EQUALIZER).get(0), REACH);
    double[] symbols = IntStream.range(0, truth.length).asDoubleStream().toArray();
    List<Series> series =
        new ArrayList<>(List.of(Series.of("channel", Style.LINE, symbols, truth)));
    if (link.recovers()) {
      link = exposure.noisy();
      double[] estimate =
          angles(link.signals(Probe.RECOVERY).get(0), link.signals(Probe.EQUALIZER).get(0), 0);
      double turns = 2 * Math.PI * Math.rint((truth[0] - estimate[0]) / (2 * Math.PI));
      Arrays.setAll(estimate, i -> estimate[i] + turns);
      series.add(Series.of("estimate", Style.LINE, symbols, estimate));
    }
    return new Figure("Carrier phase", Axis.linear("Symbol"), Axis.linear("Phase (rad)"), series);
  }

  private static double[] angles(Signal from, Signal to, int reach) {
    double[] angles = new double[Math.min(MOST_SYMBOLS, from.length())];
    double last = 0;
    for (int i = 0; i < angles.length; i++) {
      double re = 0;
      double im = 0;
      for (int k = Math.max(0, i - reach); k <= Math.min(angles.length - 1, i + reach); k++) {
        re += (double) to.re()[k] * from.re()[k] + (double) to.im()[k] * from.im()[k];
        im += (double) to.im()[k] * from.re()[k] - (double) to.re()[k] * from.im()[k];
      }
      last += Math.IEEEremainder(Math.atan2(im, re) - last, 2 * Math.PI);
      angles[i] = last;
    }
    return angles;
  }
}
