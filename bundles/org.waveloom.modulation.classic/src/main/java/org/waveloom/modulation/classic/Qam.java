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
 * Quadrature amplitude modulation. As in 3GPP TS 38.211, section 5.1, a label's even bits give I
 * and its odd bits Q, each as s0 (4 - s2 (2 - s4)) and so on, with s = 1 - 2 b.
 *
 * <p>An odd number of bits makes a rectangle, whose outer columns move above and below it to form a
 * cross (J. G. Smith, "Odd-bit quadrature amplitude-shift keying", 1975).
 */
@Component
@Type("qam")
@Doc("Square QAM with the Gray labels of 5G NR, cross QAM with nearly Gray labels, or BPSK.")
public final class Qam implements ModulationPlugin<Qam.Parameters> {
  /** The parameters of {@code qam}. */
  public record Parameters(
      @Doc("The number of points: 2 is BPSK, and 32 and 128 are crosses.")
          @Choices({"2", "4", "16", "32", "64", "128", "256", "1024", "4096"})
          @Default("16")
          int order) {}

  @Override
  public Modulation create(Parameters parameters, Wiring link) {
    int order = parameters.order();
    int bits = Integer.numberOfTrailingZeros(order);
    double[] re = new double[order];
    double[] im = new double[order];
    for (int label = 0; label < order; label++) {
      re[label] = amplitude(label, bits - 1);
      im[label] = amplitude(label, bits - 2);
    }
    if (bits % 2 == 1 && bits > 1) {
      foldIntoCross(re, im, 1 << (bits / 2));
    }
    Constellation constellation = Constellation.of(re, im);
    return () -> constellation;
  }

  /** Returns the odd amplitude that every second bit, from this one downwards, stands for. */
  private static int amplitude(int label, int bit) {
    if (bit < 0) {
      return 0;
    }
    int sign = 1 - 2 * ((label >> bit) & 1);
    return sign * ((1 << (bit / 2)) - amplitude(label, bit - 2));
  }

  /** Folds a rectangle that reaches to twice the height in I, and to the height in Q. */
  private static void foldIntoCross(double[] re, double[] im, int height) {
    for (int label = 0; label < re.length; label++) {
      double across = Math.abs(re[label]);
      double up = Math.abs(im[label]);
      if (across > 1.5 * height) {
        boolean corner = up > 0.5 * height;
        re[label] = Math.copySign(corner ? across - height : 2 * height - across, re[label]);
        im[label] = Math.copySign(corner ? 2 * height - up : up + height, im[label]);
      }
    }
  }
}
