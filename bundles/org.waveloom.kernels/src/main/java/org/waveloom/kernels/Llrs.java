package org.waveloom.kernels;

import java.util.function.IntConsumer;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Received;

/**
 * Turns the likelihoods of points into the log-likelihood ratios of their labels' bits:
 *
 * <pre>LLR = ln Σ P(c) p(r|c) over the points c whose bit is 1 − the same over those whose bit is 0
 * </pre>
 *
 * <p>Neither sum can underflow, so an LLR of any size is right to the precision of a float. Every
 * method fills {@code llrs[bit][symbol]}. A bit whose other value is impossible gets about ±1e30.
 */
public final class Llrs {
  private Llrs() {}

  /** What a demapper believes of the channel. */
  @FunctionalInterface
  public interface LogLikelihood {
    /** Returns ln p(r|c), up to a term that is the same for all points c. */
    double of(double re, double im, double pointRe, double pointIm);
  }

  /** Computes exact LLRs, with the constellation's priors, for any channel. It has no adjoint. */
  public static void exact(Received received, LogLikelihood logLikelihood, float[][] llrs) {
    Constellation constellation = received.constellation();
    Signal symbols = received.symbols();
    float[] priors = LabelSums.priorCosts(constellation.probabilities(), received.frame());
    LabelSums sums = new LabelSums(constellation.order(), true, received.frame());
    double[] costs = new double[constellation.order()];
    IntConsumer fillTile =
        start -> {
          for (int column = 0; column < sums.width(); column++) {
            int symbol = Math.min(start + column, symbols.length() - 1);
            for (int label = 0; label < costs.length; label++) {
              double nats =
                  logLikelihood.of(
                      symbols.re()[symbol],
                      symbols.im()[symbol],
                      constellation.re()[label],
                      constellation.im()[label]);
              costs[label] = priors[label] - nats * LabelSums.BITS_PER_NAT;
            }
            sums.setColumn(column, costs);
          }
        };
    sums.fillLlrs(fillTile, null, llrs);
  }

  /**
   * Computes exact LLRs for Gaussian clouds, many times faster than for any channel. It records the
   * adjoint for whichever of the symbols, the clouds' arrays and the probabilities are tracked.
   */
  public static void exact(
      Signal symbols, Clouds clouds, float[] probabilities, Frame frame, float[][] llrs) {
    new CloudLlrs(symbols, clouds, probabilities, true, frame).compute(llrs);
  }

  /** Computes LLRs for Gaussian clouds from the largest term of each sum, with the adjoint. */
  public static void maxLog(
      Signal symbols, Clouds clouds, float[] probabilities, Frame frame, float[][] llrs) {
    new CloudLlrs(symbols, clouds, probabilities, false, frame).compute(llrs);
  }

  /**
   * Computes exact LLRs for Gaussian noise and a phase error θ whose density goes as exp(κ cos θ),
   * with the adjoint for the symbols and the constellation:
   *
   * <pre>ln p(r|c) = u − ½ ln(1 + 2πu) − |c|² / N0, with u = |2 r conj(c) / N0 + κ|</pre>
   *
   * <p>The first two terms stand for ln I0(u). They are right at 0, and within 0.25 / u beyond.
   *
   * @param concentrations κ for each symbol, which is about one over the variance of θ
   */
  public static void tikhonov(Received received, float[] concentrations, float[][] llrs) {
    new TikhonovLlrs(received, concentrations).compute(llrs);
  }
}
