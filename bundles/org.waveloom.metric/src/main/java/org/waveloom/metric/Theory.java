package org.waveloom.metric;

import org.waveloom.api.Constellation;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;

/** An error rate in white Gaussian noise, for the noise variance that the demapper is told. */
final class Theory implements Metric {
  private final boolean ofBits;
  private final LastResult<Double> rate = new LastResult<>();

  private Theory(boolean ofBits) {
    this.ofBits = ofBits;
  }

  static Metric ofBits() {
    return new Theory(true);
  }

  static Metric ofSymbols() {
    return new Theory(false);
  }

  @Override
  public Quantity quantity() {
    return Quantity.theory(ofBits ? ErrorRate.BITS : ErrorRate.SYMBOLS);
  }

  @Override
  public void measure(Trace trace, double[] sums) {
    Constellation points = trace.constellation();
    double noiseVariance = trace.received().noiseVariance();
    sums[0] +=
        rate.get(
            () -> noiseVariance > 0 ? rate(points, noiseVariance) : 0,
            noiseVariance,
            points.re(),
            points.im(),
            points.probabilities());
    sums[1]++;
  }

  /** A union bound is capped at the error rate of guessing. */
  private double rate(Constellation points, double noiseVariance) {
    Confusion.Probability confusion = Confusion.in(points, noiseVariance);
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
