package org.waveloom.metric;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;

/** Wrong data symbols, out of all data symbols. */
@Component
@Type("ser")
@Doc("The share of data symbols that are decided wrongly.")
public final class Ser implements MetricPlugin<Ser.Parameters> {
  /** How a symbol is decided. */
  public enum Decision {
    DEMAPPER,
    NEAREST
  }

  /** The settings of {@code ser}. */
  public record Parameters(
      @Doc("Decides by the signs of the demapper's LLRs, or for the nearest point.")
          @Default("demapper")
          Decision decision) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    return switch (parameters.decision()) {
      case DEMAPPER ->
          new ErrorRate(ErrorRate.SYMBOLS, trace -> ErrorRate.Count.ofWords(trace.rawErrors()));
      case NEAREST -> new ErrorRate(ErrorRate.SYMBOLS, Ser::nearerToAnotherPoint);
    };
  }

  private static ErrorRate.Count nearerToAnotherPoint(Trace trace) {
    Signal received = trace.received();
    int errors =
        SymbolLoops.fastest()
            .countNearerToAnother(received, trace.sent(), trace.constellation().points(), 0);
    return new ErrorRate.Count(errors, received.length());
  }
}
