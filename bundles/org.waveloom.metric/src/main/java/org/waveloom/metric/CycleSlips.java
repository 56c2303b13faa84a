package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;

/**
 * The phase error of each block of symbols is arg(sum of received x conj(sent)). A slip is a move
 * of that error from one multiple of 2 pi / sectors to within a quarter of a sector of another; the
 * margin keeps noise at the border from counting. Each frame and polarisation begins at zero, so a
 * wrong first estimate is a slip too.
 */
@Component
@Type("cycle-slips")
@Doc("How often, per symbol, the recovered phase slips to another stable point.")
public final class CycleSlips implements MetricPlugin<CycleSlips.Parameters> {
  private static final double MARGIN = 0.25;

  /** The parameters of {@code cycle-slips}. */
  public record Parameters(
      @Doc("The stable points in a circle: 4 for QAM.") @Min(2) @Max(64) @Default("4") int sectors,
      @Doc("The symbols over which the phase error is averaged.") @Min(1) @Default("32")
          int block) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    if (parameters.block() > link.dataSymbols().orElse(Integer.MAX_VALUE)) {
      throw SetupException.at("block", "block is longer than the frame: shorten it");
    }
    int polarisations = link.polarisations();
    return new ErrorRate(
        "Cycle slips per symbol",
        trace -> {
          int each = trace.sent().length() / polarisations;
          int slips = 0;
          for (int polarisation = 0; polarisation < polarisations; polarisation++) {
            slips += count(trace, polarisation * each, (polarisation + 1) * each, parameters);
          }
          return new ErrorRate.Count(slips, trace.sent().length());
        });
  }

  /** The last block takes the remainder, since a short one would be noisy. */
  private static int count(Trace trace, int from, int to, Parameters parameters) {
    int slips = 0;
    int present = 0;
    int start = from;
    while (start < to) {
      int end = to - start < 2 * parameters.block() ? to : start + parameters.block();
      double error =
          phaseError(trace.received(), trace.sent(), start, end)
              * parameters.sectors()
              / (2 * Math.PI);
      int sector = Math.floorMod(Math.round(error), parameters.sectors());
      if (sector != present && Math.abs(error - Math.rint(error)) < MARGIN) {
        present = sector;
        slips++;
      }
      start = end;
    }
    return slips;
  }

  private static double phaseError(Signal received, Signal sent, int from, int to) {
    double re = 0;
    double im = 0;
    for (int i = from; i < to; i++) {
      re += (double) received.re()[i] * sent.re()[i] + (double) received.im()[i] * sent.im()[i];
      im += (double) received.im()[i] * sent.re()[i] - (double) received.re()[i] * sent.im()[i];
    }
    return StrictMath.atan2(im, re);
  }
}
