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

/** The mean of |received - sent|^2 over the data symbols. */
@Component
@Type("mse")
@Doc("The mean squared distance of the received data symbols from the sent ones.")
public final class Mse implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new MeanSquare();
  }

  private static final class MeanSquare implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.cost("Mean squared error", "");
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      sums[0] += SymbolErrors.of(trace).energy();
      sums[1] += trace.sent().length();
    }

    @Override
    public float[] objective(Trace trace) {
      SymbolErrors errors = SymbolErrors.of(trace);
      double symbols = trace.sent().length();
      return errors.objective(errors.energy() / symbols, 1 / symbols, 0);
    }
  }
}
