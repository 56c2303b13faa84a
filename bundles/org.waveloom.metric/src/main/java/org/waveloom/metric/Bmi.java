package org.waveloom.metric;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.waveloom.api.Tape;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.kernels.Elementwise;

/**
 * The rate of bit-metric decoding: H(X) - sum over bits of E[log2(1 + exp(-(2b - 1) LLR))]. The
 * LLRs are taken as given, so overconfident ones lower it, even below zero.
 *
 * <p>Labels are drawn by their probabilities p, so the mean cross-entropy is the sum of p(c) times
 * the mean for the label c, and that mean is its derivative by p(c).
 *
 * <p>G. Böcherer, F. Steiner and P. Schulte, "Bandwidth efficient and rate-matched low-density
 * parity-check coded modulation", IEEE Trans. Commun. 63(12), 2015.
 */
@Component
@Type("bmi")
@Doc("The bitwise mutual information that the LLRs deliver, in bit/symbol.")
public final class Bmi implements MetricPlugin<NoParameters> {
  private static final double NATS_PER_BIT = StrictMath.log(2);

  @Override
  public Metric create(NoParameters parameters, Wiring link) {
    return new Rate(SymbolLoops.fastest());
  }

  private record Rate(SymbolLoops loops) implements Metric {
    @Override
    public Quantity quantity() {
      return Quantity.merit("Bitwise mutual information", "bit/symbol");
    }

    @Override
    public void measure(Trace trace, double[] sums) {
      int symbols = trace.labels().length;
      sums[0] += symbols * crossEntropies(trace, odds(trace)).rate(trace);
      sums[1] += symbols;
    }

    @Override
    public float[] objective(Trace trace) {
      Tape tape = trace.frame().tape();
      float[][] llrs = trace.llrs();
      float[][] odds = odds(trace);
      int[] labels = trace.labels();
      float[] probabilities = trace.constellation().probabilities();
      CrossEntropies costs = crossEntropies(trace, odds);
      return Objective.of(
          costs.rate(trace),
          tape,
          tape.tracks(probabilities) || Arrays.stream(llrs).anyMatch(tape::tracks),
          slope -> {
            float scale = (float) (-slope / (labels.length * NATS_PER_BIT));
            for (int bit = 0; bit < llrs.length; bit++) {
              int shift = llrs.length - 1 - bit;
              loops.addCrossEntropySlope(
                  llrs[bit], odds[bit], labels, shift, scale, tape.gradient(llrs[bit]), 0);
            }
            if (tape.tracks(probabilities)) {
              addEntropySlope(probabilities, slope, tape.gradient(probabilities));
              costs.addDrawSlope(labels, probabilities, scale, tape.gradient(probabilities));
            }
          });
    }

    /** Uses ln(1 + exp(x)) = max(x, 0) + ln(1 + exp(-|x|)), with one logarithm for each symbol. */
    private CrossEntropies crossEntropies(Trace trace, float[][] odds) {
      float[][] llrs = trace.llrs();
      int[] labels = trace.labels();
      float[] penalty = trace.frame().floats(labels.length);
      float[] factor = trace.frame().floats(labels.length);
      Arrays.fill(penalty, 0);
      Arrays.fill(factor, 1);
      for (int bit = 0; bit < llrs.length; bit++) {
        int shift = llrs.length - 1 - bit;
        loops.addCrossEntropy(llrs[bit], odds[bit], labels, shift, penalty, factor, 0);
      }
      Elementwise.log(factor, factor);
      return new CrossEntropies(penalty, factor);
    }
  }

  /** Each symbol's cross-entropy in nats, as the sum of two parts. */
  private record CrossEntropies(float[] penalty, float[] rest) {
    private double total() {
      return Elementwise.sum(penalty) + Elementwise.sum(rest);
    }

    double rate(Trace trace) {
      return trace.constellation().entropy() - total() / (penalty.length * NATS_PER_BIT);
    }

    /** Taking the mean off removes most noise, and a constant, which a sum of 1 cancels anyway. */
    void addDrawSlope(int[] labels, float[] probabilities, float scale, float[] gradient) {
      float mean = (float) (total() / labels.length);
      for (int i = 0; i < labels.length; i++) {
        gradient[labels[i]] += scale * (penalty[i] + rest[i] - mean) / probabilities[labels[i]];
      }
    }
  }

  /** Returns exp(-|LLR|), the odds of each bit's less likely value. */
  private static float[][] odds(Trace trace) {
    float[][] llrs = trace.llrs();
    float[][] odds = new float[llrs.length][];
    for (int bit = 0; bit < llrs.length; bit++) {
      odds[bit] = trace.frame().floats(llrs[bit].length);
      logOdds(llrs[bit], odds[bit]);
      Elementwise.exp(odds[bit], odds[bit]);
    }
    return odds;
  }

  private static void logOdds(float[] llrs, float[] out) {
    for (int i = 0; i < llrs.length; i++) {
      out[i] = -Math.abs(llrs[i]);
    }
  }

  private static void addEntropySlope(float[] probabilities, double slope, float[] gradient) {
    for (int label = 0; label < probabilities.length; label++) {
      double logarithm = StrictMath.log(Math.max(probabilities[label], Float.MIN_NORMAL));
      gradient[label] -= (float) (slope * (logarithm + 1) / NATS_PER_BIT);
    }
  }
}
