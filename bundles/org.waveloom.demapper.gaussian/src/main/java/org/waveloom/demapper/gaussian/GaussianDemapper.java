package org.waveloom.demapper.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.Received;
import org.waveloom.kernels.Clouds;
import org.waveloom.kernels.LlrOperations;

/** Demaps with ln p(r|c) = −|r − c|² / N0, axis by axis where that gives the same result. */
final class GaussianDemapper implements Demapper {
  /** How the likelihoods of points combine into LLRs. */
  interface Rule {
    void apply(Signal symbols, Clouds clouds, float[] probabilities, Frame frame, float[][] llrs);
  }

  /** The operations that a rule takes for so many points. */
  interface Count {
    int of(LlrOperations form, int order);
  }

  private final Rule rule;
  private final Count count;
  private final boolean byAxis;
  private final Constellation wired;

  GaussianDemapper(Rule rule, Count count, boolean byAxis, Constellation wired) {
    this.rule = rule;
    this.count = count;
    this.byAxis = byAxis;
    this.wired = wired;
  }

  @Override
  public void demap(Received received, float[][] llrs) {
    Constellation constellation = received.constellation();
    Frame frame = received.frame();
    float weight = (float) (1 / received.noiseVariance());
    // A point that is being learned needs its own gradient, even while it still lies on a grid.
    List<Axis> axes = frame.tape().tracks(constellation) ? List.of() : axes(constellation);
    if (axes.isEmpty()) {
      Clouds clouds = clouds(constellation.points(), weight, weight, frame);
      rule.apply(received.symbols(), clouds, constellation.probabilities(), frame, llrs);
    }
    for (Axis axis : axes) {
      Signal levels =
          Signal.of(axis.select(constellation.re(), frame), axis.select(constellation.im(), frame));
      Clouds clouds =
          axis.real() ? clouds(levels, weight, 0, frame) : clouds(levels, 0, weight, frame);
      float[] probabilities = axis.select(constellation.probabilities(), frame);
      rule.apply(received.symbols(), clouds, probabilities, frame, axis.rows(llrs));
    }
  }

  @Override
  public OptionalDouble operations() {
    List<Axis> axes = axes(wired);
    return OptionalDouble.of(
        axes.isEmpty()
            ? count.of(LlrOperations.UPRIGHT, wired.order())
            : axes.stream()
                .mapToInt(axis -> count.of(LlrOperations.ONE_AXIS, axis.levels()))
                .sum());
  }

  private List<Axis> axes(Constellation constellation) {
    return byAxis ? Axis.of(constellation) : List.of();
  }

  private static Clouds clouds(
      Signal points, float realWeight, float imaginaryWeight, Frame frame) {
    float[] zeros = filled(points, 0, frame);
    return new Clouds(
        points,
        Signal.of(zeros, zeros),
        filled(points, realWeight, frame),
        filled(points, imaginaryWeight, frame),
        zeros,
        false);
  }

  private static float[] filled(Signal points, float value, Frame frame) {
    float[] values = frame.floats(points.length());
    Arrays.fill(values, value);
    return values;
  }
}
