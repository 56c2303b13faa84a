package org.waveloom.modulation.classic;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Constellation;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;

/**
 * Phase-shift keying. Point k of M lies at the angle (1 - 2 k) pi / M and has the Gray label k xor
 * (k / 2), which makes QPSK that of 5G NR and DVB-S2. BPSK lies on the real axis.
 */
@Component
@Type("psk")
@Doc("Points evenly spaced on a circle, with Gray labels.")
public final class Psk implements ModulationPlugin<Psk.Parameters> {
  /** The parameters of {@code psk}. */
  public record Parameters(
      @Doc("The number of points.")
          @Choices({"2", "4", "8", "16", "32", "64", "128", "256"})
          @Default("4")
          int order) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    Constellation constellation =
        parameters.order() == 2
            ? Constellation.of(new double[] {1, -1}, new double[2])
            : circle(parameters.order());
    return () -> constellation;
  }

  private static Constellation circle(int order) {
    double[] re = new double[order];
    double[] im = new double[order];
    for (int point = 0; point < order; point++) {
      int label = point ^ (point >> 1);
      double angle = (1 - 2 * point) * Math.PI / order;
      re[label] = StrictMath.cos(angle);
      im[label] = StrictMath.sin(angle);
    }
    return Constellation.of(re, im);
  }
}
