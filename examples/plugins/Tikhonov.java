package org.waveloom.examples;

import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Min;
import org.waveloom.kernels.Llrs;

/**
 * For r = c exp(j t) + w, with Gaussian noise w of variance N0 and a phase error whose density is
 * in proportion to exp(k cos t), the integral over t has a closed form:
 *
 * <pre>ln p(r|c) = ln I0(|k + 2 r conj(c) / N0|) − |c|² / N0 + a term without c.</pre>
 *
 * <p>It holds at any SNR and for any size of error. A small error has the variance 1 / k.
 */
@Component
@Type("tikhonov")
@Doc("Exact LLRs for Gaussian noise and a phase error with the Tikhonov (von Mises) density.")
public final class Tikhonov implements DemapperPlugin<Tikhonov.Parameters> {
  /** From here on, the terms of the asymptotic series fall below the precision before they grow. */
  private static final double LARGE = 15;

  private static final double PRECISION = 1e-11;

  /** The parameters of {@code tikhonov}. */
  public record Parameters(
      @Doc("One over the density's concentration: the variance of a small error, in rad^2.")
          @Min(1e-12)
          @Default("0.003")
          double variance) {}

  @Override
  public Demapper create(Parameters parameters, Wiring link) {
    double concentration = 1 / parameters.variance();
    return (received, llrs) -> {
      double snr = 1 / received.noiseVariance();
      Llrs.exact(
          received,
          (re, im, pointRe, pointIm) -> {
            double along = concentration + 2 * snr * (re * pointRe + im * pointIm);
            double across = 2 * snr * (im * pointRe - re * pointIm);
            return logBessel(Math.sqrt(along * along + across * across))
                - snr * (pointRe * pointRe + pointIm * pointIm);
          },
          llrs);
    };
  }

  /** Returns ln I0(x), by its power series or, where that is long, by its asymptotic one. */
  private static double logBessel(double x) {
    boolean large = x > LARGE;
    double sum = 1;
    double term = 1;
    for (int n = 1; term > PRECISION * sum; n++) {
      term *= large ? (2 * n - 1) * (2 * n - 1) / (8 * n * x) : x * x / (4 * n * n);
      sum += term;
    }
    return large ? x + StrictMath.log(sum / Math.sqrt(2 * Math.PI * x)) : StrictMath.log(sum);
  }
}
