package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.SetupException;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;

/** The demapper's complexity, as it counts it from the loops that it runs. */
@Component
@Type("operations")
@Doc("The real operations that the demapper spends on a symbol; a multiply-add is two.")
public final class Operations implements MetricPlugin<NoParameters> {
  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new Count();
  }

  private record Count() implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.cost("Complexity", "operations/symbol");
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      int symbols = trace.labels().length;
      sums[0] += symbols * trace.operations().orElseThrow(Count::uncounted);
      sums[1] += symbols;
    }

    private static SetupException uncounted() {
      return new SetupException(
          "this demapper does not count its operations: implement Demapper.operations() in it, or"
              + " remove the metric");
    }
  }
}
