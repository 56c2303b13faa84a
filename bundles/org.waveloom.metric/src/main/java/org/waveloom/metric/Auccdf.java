package org.waveloom.metric;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;

/**
 * The CCDF of the blocks' PAPR, summed over the levels 0, 0.05, ..., 10 dB, where a block counts as
 * 1 / (1 + exp(-100 (PAPR - level))): F. Carpi et al., "Learned Pulse Shaping Design for PAPR
 * Reduction in DFT-s-OFDM", sections III-A and IV. Below 10 dB it comes to 20 times the mean PAPR
 * in decibels, plus a half.
 */
@Component
@Type("auccdf")
@Doc("The area under the CCDF of the blocks' PAPR from 0 to 10 dB, in steps of 0.05 dB.")
public final class Auccdf implements MetricPlugin<Auccdf.Parameters> {
  private static final int LEVELS = 201;
  private static final double STEP = 0.05;
  private static final double SHARPNESS = 100;

  /** A level this many steps away counts as 0 or 1, to 1e-8. */
  private static final int REACH = 4;

  /** The settings of {@code auccdf}. */
  public record Parameters(
      @Doc(Blocks.DOC) @Min(2) Optional<Integer> block,
      @Doc("The point of the chain that is read.") @Default("shaping") Probe at) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    return new Area(new Blocks(parameters.block(), parameters.at(), link), parameters.at());
  }

  /** The levels that one block exceeds, and the derivative of that by its PAPR. */
  private record Count(double levels, double slope) {
    static Count at(double papr) {
      int nearest = (int) Math.round(papr / STEP);
      int first = Math.min(LEVELS, Math.max(0, nearest - REACH));
      double levels = first;
      double slope = 0;
      for (int level = first; level < Math.min(LEVELS, nearest + REACH + 1); level++) {
        double above = 1 / (1 + StrictMath.exp(-SHARPNESS * (papr - level * STEP)));
        levels += above;
        slope += SHARPNESS * above * (1 - above);
      }
      return new Count(levels, slope);
    }
  }

  private record Area(Blocks blocks, Probe at) implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.cost("Area under the PAPR's CCDF", "");
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      for (PowerSamples block : blocks.of(trace.signals(at), trace.frame())) {
        sums[0] += Count.at(Decibels.of(block.peak() / block.mean())).levels();
        sums[1]++;
      }
    }

    @Override
    public float[] objective(Trace trace) {
      Tape tape = trace.frame().tape();
      List<float[]> paprs =
          blocks.of(trace.signals(at), trace.frame()).stream()
              .map(block -> PeakObjectives.meanPapr(List.of(block), false, tape))
              .toList();
      List<Count> counts = paprs.stream().map(papr -> Count.at(papr[0])).toList();
      return Objective.of(
          counts.stream().mapToDouble(Count::levels).average().orElseThrow(),
          tape,
          paprs.stream().anyMatch(tape::tracks),
          slope -> {
            for (int i = 0; i < paprs.size(); i++) {
              tape.gradient(paprs.get(i))[0] +=
                  (float) (slope * counts.get(i).slope() / paprs.size());
            }
          });
    }
  }
}
