package org.waveloom.metric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;

/**
 * The distribution q(c), in proportion to exp(-lambda |c|^2), of least divergence D(p || q) from
 * the constellation's own. It is the one with the same mean energy. The points are scaled to unit
 * power as if they were equally likely, as in the modulation {@code maxwell-boltzmann}.
 */
@Component
@Type("maxwell-boltzmann-fit")
@Doc("The Maxwell-Boltzmann distribution nearest to the points' probabilities.")
public final class MaxwellBoltzmannFit implements MetricPlugin<MaxwellBoltzmannFit.Parameters> {
  private static final double LARGEST_LAMBDA = 128;
  private static final int BISECTIONS = 30;

  /** Energies whose spread is less than this lie on one ring, and fit every lambda. */
  private static final double RING = 1e-5;

  /** What the metric reports. */
  public enum Value {
    LAMBDA,
    DIVERGENCE
  }

  /** The parameters of {@code maxwell-boltzmann-fit}. */
  public record Parameters(
      @Doc("The fit's lambda, or its Kullback-Leibler divergence in bits.") @Default("lambda")
          Value value) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    return new Fit(parameters.value(), link.constellation().order());
  }

  /** Behind the total and the count, the sums hold each point's energy and probability. */
  private record Fit(Value reported, int order) implements Metric {
    @Override
    public Quantity quantity() {
      return reported == Value.LAMBDA
          ? Quantity.cost("Maxwell-Boltzmann lambda", "")
          : Quantity.cost("Divergence from Maxwell-Boltzmann", "bit");
    }

    @Override
    public int sums() {
      return 2 + 2 * order;
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      Points points = Points.of(trace.constellation());
      sums[0] += reported == Value.LAMBDA ? points.lambda() : points.divergence();
      sums[1]++;
      for (int label = 0; label < order; label++) {
        sums[2 + label] += points.energies()[label];
        sums[2 + order + label] += points.probabilities()[label];
      }
    }

    @Override
    public List<Figure> figures(double[] sums) {
      int[] labels =
          IntStream.range(0, order)
              .boxed()
              .sorted(Comparator.comparingDouble(label -> sums[2 + label]))
              .mapToInt(Integer::intValue)
              .toArray();
      Points points =
          new Points(
              IntStream.of(labels).mapToDouble(label -> sums[2 + label] / sums[1]).toArray(),
              IntStream.of(labels)
                  .mapToDouble(label -> sums[2 + order + label] / sums[1])
                  .toArray());
      return reported == Value.LAMBDA ? List.of(points.figure()) : List.of();
    }
  }

  private record Points(double[] energies, double[] probabilities) {
    static Points of(Constellation points) {
      double[] energies = new double[points.order()];
      Arrays.setAll(
          energies,
          i -> (double) points.re()[i] * points.re()[i] + (double) points.im()[i] * points.im()[i]);
      double mean = Arrays.stream(energies).average().orElseThrow();
      double[] probabilities = new double[points.order()];
      Arrays.setAll(probabilities, label -> points.probabilities()[label]);
      return new Points(divided(energies, mean), normalised(probabilities));
    }

    /** The mean energy falls as lambda grows. */
    double lambda() {
      if (Arrays.stream(energies).allMatch(energy -> Math.abs(energy - 1) < RING)) {
        return 0;
      }
      double target = meanEnergy(probabilities);
      double lambda = 0;
      double step = LARGEST_LAMBDA;
      for (int i = 0; i < BISECTIONS; i++) {
        double excess = meanEnergy(distribution(lambda)) - target;
        step /= 2;
        lambda += Math.abs(excess) < 1e-12 ? 0 : Math.copySign(step, excess);
      }
      return lambda;
    }

    double divergence() {
      double[] fit = distribution(lambda());
      return IntStream.range(0, fit.length)
              .filter(i -> probabilities[i] > 0)
              .mapToDouble(
                  i ->
                      probabilities[i]
                          * StrictMath.log(probabilities[i] / Math.max(fit[i], Double.MIN_NORMAL)))
              .sum()
          / StrictMath.log(2);
    }

    private double[] distribution(double lambda) {
      double most = Arrays.stream(energies).map(energy -> -lambda * energy).max().orElseThrow();
      return normalised(
          Arrays.stream(energies).map(energy -> StrictMath.exp(-lambda * energy - most)).toArray());
    }

    private double meanEnergy(double[] weights) {
      return IntStream.range(0, weights.length).mapToDouble(i -> weights[i] * energies[i]).sum();
    }

    Figure figure() {
      return new Figure(
          "Probability by energy",
          Axis.linear("Energy of a point, over the mean of all"),
          Axis.log("Probability"),
          List.of(
              Series.of("", Style.LINE, energies, probabilities),
              Series.of("Maxwell-Boltzmann fit", Style.GUIDE, energies, distribution(lambda()))));
    }
  }

  private static double[] normalised(double[] weights) {
    return divided(weights, Arrays.stream(weights).sum());
  }

  private static double[] divided(double[] values, double divisor) {
    return Arrays.stream(values).map(value -> value / divisor).toArray();
  }
}
