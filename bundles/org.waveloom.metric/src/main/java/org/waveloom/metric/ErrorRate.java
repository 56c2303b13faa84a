package org.waveloom.metric;

import java.util.function.Function;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;

/**
 * Errors out of trials.
 *
 * @param label what is counted, as an axis shows it
 * @param counter finds one frame's errors and trials
 */
record ErrorRate(String label, Function<Trace, Count> counter) implements Metric {
  static final String BITS = "Bit error rate";
  static final String SYMBOLS = "Symbol error rate";

  /** One frame's errors and trials. */
  record Count(int errors, int trials) {
    static Count ofBits(Trace.Errors errors) {
      return new Count(errors.wrongBits(), errors.bits());
    }

    static Count ofWords(Trace.Errors errors) {
      return new Count(errors.wrongWords(), errors.words());
    }
  }

  @Override
  public Quantity quantity() {
    return Quantity.errorRate(label);
  }

  @Override
  public void measure(Trace trace, double[] sums) {
    Count count = counter.apply(trace);
    sums[0] += count.errors();
    sums[1] += count.trials();
  }
}
