package org.waveloom.metric;

import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.waveloom.api.Constellation;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;

/** An error rate in white Gaussian noise, for the noise variance that the demapper is told. */
final class Theory implements Metric {
  private final String label;
  private final ToDoubleBiFunction<Constellation, Double> formula;
  private final LastResult<Double> rate = new LastResult<>();

  private Theory(String label, ToDoubleBiFunction<Constellation, Double> formula) {
    this.label = label;
    this.formula = formula;
  }

  static Metric ofBits() {
    return new Theory(
        ErrorRate.BITS, (points, noise) -> rate(points, Confusion.in(points, noise), true));
  }

  static Metric ofSymbols(BiFunction<Constellation, Double, Confusion.Probability> confusion) {
    return new Theory(
        ErrorRate.SYMBOLS, (points, noise) -> rate(points, confusion.apply(points, noise), false));
  }

  /** Returns the closed form of {@link Rings}, and for other constellations the tightest rate. */
  static Metric ofRings() {
    return new Theory(
        ErrorRate.SYMBOLS,
        (points, noise) ->
            Rings.of(points)
                .map(rings -> rings.symbolErrorRate(noise))
                .orElseGet(() -> rate(points, Confusion.in(points, noise), false)));
  }

  @Override
  public Quantity quantity() {
    return Quantity.theory(label);
  }

  @Override
  public void measure(Trace trace, double[] sums) {
    Constellation points = trace.constellation();
    double noiseVariance = trace.received().noiseVariance();
    sums[0] +=
        rate.get(
            () -> noiseVariance > 0 ? formula.applyAsDouble(points, noiseVariance) : 0,
            noiseVariance,
            points.re(),
            points.im(),
            points.probabilities());
    sums[1]++;
  }

  /** A union bound is capped at the error rate of guessing. */
  private static double rate(
      Constellation points, Confusion.Probability confusion, boolean ofBits) {
    double sum = 0;
    for (int sent = 0; sent < points.order(); sent++) {
      double probability = points.probabilities()[sent];
      for (int decided = 0; decided < points.order() && probability > 0; decided++) {
        if (decided != sent) {
          double wrong =
              ofBits ? (double) Integer.bitCount(sent ^ decided) / points.bitsPerSymbol() : 1;
          sum += probability * wrong * confusion.of(sent, decided);
        }
      }
    }
    return Math.min(sum, ofBits ? 0.5 : 1 - 1.0 / points.order());
  }
}
