package org.waveloom.engine.statistics;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.waveloom.engine.result.Estimate;

/** Where a curve reaches a level, with a 95 % interval. */
public record Crossing(double value, double low, double high) {
  /**
   * Interpolates between the first two neighbours that lie on either side of the level. Their
   * errors are independent, and so add in squares.
   *
   * @param curve estimates by position on the axis
   * @param logarithmic whether to interpolate the logarithm, as for an error rate
   */
  public static Optional<Crossing> find(
      NavigableMap<Double, Estimate> curve, double level, boolean logarithmic) {
    for (Map.Entry<Double, Estimate> left : curve.entrySet()) {
      Map.Entry<Double, Estimate> right = curve.higherEntry(left.getKey());
      if (right != null
          && left.getValue().value() != right.getValue().value()
          && (left.getValue().value() - level) * (right.getValue().value() - level) <= 0) {
        return Optional.of(between(left, right, level, logarithmic));
      }
    }
    return Optional.empty();
  }

  private static Crossing between(
      Map.Entry<Double, Estimate> left,
      Map.Entry<Double, Estimate> right,
      double level,
      boolean logarithmic) {
    double start = left.getKey();
    double distance = right.getKey() - start;
    Estimate from = logarithmic ? logarithm(left.getValue()) : left.getValue();
    Estimate to = logarithmic ? logarithm(right.getValue()) : right.getValue();
    double rise = to.value() - from.value();
    double share = ((logarithmic ? StrictMath.log(level) : level) - from.value()) / rise;
    if (logarithmic && left.getValue().value() * right.getValue().value() == 0) {
      // A point without errors only has a bound, so the crossing can be anywhere between the two.
      double clamped = share >= 0 && share <= 1 ? share : left.getValue().value() == 0 ? 0 : 1;
      return new Crossing(start + clamped * distance, start, start + distance);
    }
    double up =
        StrictMath.hypot(
            (1 - share) * (from.high() - from.value()), share * (to.high() - to.value()));
    double down =
        StrictMath.hypot(
            (1 - share) * (from.value() - from.low()), share * (to.value() - to.low()));
    double value = start + share * distance;
    double run = distance / Math.abs(rise);
    return rise < 0
        ? new Crossing(value, value - down * run, value + up * run)
        : new Crossing(value, value - up * run, value + down * run);
  }

  private static Estimate logarithm(Estimate rate) {
    return new Estimate(
        StrictMath.log(rate.value() > 0 ? rate.value() : rate.high()),
        StrictMath.log(rate.low()),
        StrictMath.log(rate.high()),
        rate.samples());
  }
}
