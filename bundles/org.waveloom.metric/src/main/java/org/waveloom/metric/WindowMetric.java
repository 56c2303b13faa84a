package org.waveloom.metric;

import org.waveloom.api.SetupException;
import org.waveloom.api.Tape;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;

/**
 * A metric of values that a spectral window exposes, and not of the frame's data. A block that
 * exposes a name also contributes to it, so that its absence shows before the run.
 */
record WindowMetric(String name, Quantity quantity, Formula formula) implements Metric {
  /** Turns the exposed values into one number, and records the adjoint if they are tracked. */
  interface Formula {
    float[] of(float[] exposed, Tape tape);
  }

  /** Returns this metric, if the link has what it reads. */
  Metric wiredTo(Wiring link) {
    if (link.contributed(name).isEmpty()) {
      throw new SetupException(
          "this metric describes a spectral window, and the link has none: set shaping to dft-s-ofdm");
    }
    return this;
  }

  @Override
  public void measure(Trace trace, double[] sums) {
    sums[0] += objective(trace)[0];
    sums[1]++;
  }

  @Override
  public float[] objective(Trace trace) {
    return formula.of(trace.exposed(name).orElseThrow(), trace.frame().tape());
  }
}
