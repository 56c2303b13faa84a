package org.waveloom.metric;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Doc;

/**
 * The variance of the phase error that carrier recovery leaves, net of additive noise.
 *
 * <p>A small phase error moves a symbol s along its circle, while additive noise moves it equally
 * in every direction. With y = (received - s) conj(s), E[(Im y)^2 - (Re y)^2] is therefore the
 * variance times |s|^4, and the estimate is sum((Im y)^2 - (Re y)^2) / sum(|s|^4). It is 6 % low at
 * 0.035 rad^2, fails where the phase slips, and can be slightly negative.
 *
 * <p>On pilots of unit size this is the low-phase-noise estimator of D. Marasinghe et al.,
 * "Waveform learning under phase noise impairment for sub-THz communications", equation 22.
 */
@Component
@Type("residual-phase-variance")
@Doc("The variance of the phase error after carrier recovery, net of additive noise.")
public final class ResidualPhaseVariance implements MetricPlugin<ResidualPhaseVariance.Parameters> {
  /** The symbols on which the error is measured. */
  public enum Symbols {
    DATA,
    RESIDUAL_PILOTS
  }

  /** The settings of {@code residual-phase-variance}. */
  public record Parameters(
      @Doc(
              "The symbols to measure on; if left out, the residual pilots where the link has some, and otherwise the data.")
          Optional<Symbols> symbols) {}

  @Override
  public Metric create(Parameters parameters, Wiring link) {
    Optional<PilotLayout> pilots = link.pilots().filter(layout -> !layout.residual().isEmpty());
    Symbols available = pilots.isPresent() ? Symbols.RESIDUAL_PILOTS : Symbols.DATA;
    if (parameters.symbols().orElse(available) == Symbols.DATA) {
      return new Variance(Optional.empty());
    }
    if (pilots.isEmpty()) {
      throw SetupException.at(
          "symbols", "the link has no residual pilots: set pilots.residual, or measure on data");
    }
    return new Variance(pilots);
  }

  private record Variance(Optional<PilotLayout> pilots) implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.cost("Residual phase variance", "rad^2");
    }

    @Override
    public int sums() {
      return 3;
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      if (pilots.isEmpty()) {
        add(trace.received(), 0, trace.sent(), sums);
        return;
      }
      PilotLayout layout = pilots.get();
      for (Signal symbols : trace.signals(Probe.RECOVERY)) {
        for (int block = 0; block < symbols.length(); block += layout.block()) {
          for (PilotLayout.Group group : layout.residual()) {
            add(symbols, block + group.start(), group.symbols(), sums);
          }
        }
      }
    }

    @Override
    public double value(double[] sums) {
      return sums[0] / sums[2];
    }
  }

  private static void add(Signal received, int start, Signal sent, double[] sums) {
    double excess = 0;
    double weight = 0;
    for (int i = 0; i < sent.length(); i++) {
      double sentRe = sent.re()[i];
      double sentIm = sent.im()[i];
      double errorRe = received.re()[start + i] - sentRe;
      double errorIm = received.im()[start + i] - sentIm;
      double radial = errorRe * sentRe + errorIm * sentIm;
      double tangential = errorIm * sentRe - errorRe * sentIm;
      double power = sentRe * sentRe + sentIm * sentIm;
      excess += tangential * tangential - radial * radial;
      weight += power * power;
    }
    sums[0] += excess;
    sums[1] += sent.length();
    sums[2] += weight;
  }
}
