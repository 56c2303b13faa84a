package org.waveloom.engine.training;

import java.util.Optional;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.engine.result.VariantResult.Limit;
import org.waveloom.scenario.MetricSpec;
import org.waveloom.scenario.plugin.NumberType;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;

/**
 * A metric's part in the loss: an objective with its weight, or one side of a constraint.
 *
 * @param factor turns the metric's value into loss, or its distance from the limit into a violation
 * @param limit the limit of a constraint
 */
record Term(MetricSpec spec, Quantity quantity, double factor, Optional<Double> limit) {
  /** Training aims this far inside a limit, so that its last jitter does not carry it outside. */
  private static final double MARGIN = 0.05;

  /**
   * A term in one frame.
   *
   * @param source the one number that it comes from, which the tape may track
   * @param slope the derivative of the amount by that number
   * @param amount the loss of an objective, or the violation of a constraint
   * @param value the metric's value; NaN where the metric gave its excess directly
   */
  record Sample(float[] source, double slope, double amount, double value) {}

  static Optional<Term> objective(MetricSpec spec, Quantity quantity, Reading reading) {
    double sign = quantity.nature() == Quantity.Nature.MERIT ? -1 : 1;
    Node weight = spec.written().get("weight").orElse(Node.Scalar.of("1", spec.block().place()));
    return new NumberType(Double.class, "", 0, false, Double.POSITIVE_INFINITY)
        .read(weight, "weight", reading)
        .map(value -> new Term(spec, quantity, sign * (Double) value, Optional.empty()));
  }

  /** Reads the side {@code max} or {@code min} of a constraint, unless it is left out. */
  static Optional<Term> constraint(
      MetricSpec spec, String side, Quantity quantity, Reading reading) {
    return spec.written()
        .get(side)
        .flatMap(node -> NumberType.real(quantity.unit()).read(node, side, reading))
        .map(Double.class::cast)
        .map(
            limit ->
                new Term(
                    spec,
                    quantity,
                    (side.equals("max") ? 1 : -1) / scale(limit, quantity),
                    Optional.of(limit)));
  }

  /** The miss that counts as a violation of 1: a quarter of the limit, but at most a decibel. */
  private static double scale(double limit, Quantity quantity) {
    double quarter = limit == 0 ? 1 : Math.abs(limit) / 4;
    return quantity.unit().equals("dB") ? Math.min(1, quarter) : quarter;
  }

  boolean isUpperLimit() {
    return limit.isPresent() && factor > 0;
  }

  /** Tells whether a value of the metric keeps to this constraint. */
  boolean isMetBy(double value) {
    return factor * (value - limit.orElseThrow()) <= 0;
  }

  /** Judges this constraint by a model's audited value. */
  Limit verdict(String model, double value) {
    return new Limit(
        model, spec.name(), quantity, isUpperLimit(), limit.orElseThrow(), value, isMetBy(value));
  }

  Sample sample(Metric metric, Trace trace) {
    Optional<float[]> excess =
        isUpperLimit() ? metric.excess(trace, limit.get()) : Optional.empty();
    if (excess.isPresent()) {
      return new Sample(excess.get(), 1, excess.get()[0], Double.NaN);
    }
    float[] value = metric.objective(trace);
    double amount = limit.map(at -> factor * (value[0] - at) + MARGIN).orElse(factor * value[0]);
    return new Sample(value, factor, amount, value[0]);
  }
}
