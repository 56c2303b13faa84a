package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** 100 % * sqrt(sum of |received - sent|^2 / sum of |sent|^2), over the data symbols. */
@Component
@Type("evm")
@Doc("The root mean square error of the received data symbols, in percent of the sent ones.")
public final class Evm implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new Magnitude();
  }

  private static double percent(double errorEnergy, double sentEnergy) {
    return 100 * Math.sqrt(Math.max(errorEnergy, 0) / sentEnergy);
  }

  private static final class Magnitude implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.cost("Error vector magnitude", "%");
    }

    @Override
    public int sums() {
      return 3;
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      sums[0] += SymbolErrors.of(trace).energy();
      sums[1] += trace.sent().length();
      sums[2] += Signals.energy(trace.sent());
    }

    @Override
    public double value(double[] sums) {
      return percent(sums[0], sums[2]);
    }

    @Override
    public float[] objective(Trace trace) {
      SymbolErrors errors = SymbolErrors.of(trace);
      double sentEnergy = Signals.energy(trace.sent());
      double value = percent(errors.energy(), sentEnergy);
      double byErrorEnergy = value == 0 ? 0 : value / (2 * errors.energy());
      return errors.objective(value, byErrorEnergy, -value / (2 * sentEnergy));
    }
  }
}
