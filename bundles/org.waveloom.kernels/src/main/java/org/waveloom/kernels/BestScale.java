package org.waveloom.kernels;

import org.waveloom.api.Frame;

/**
 * Finds the s that minimises the cross-entropy Σ ln(1 + exp(−s x)), where x is an LLR in favour of
 * the bit that was sent. It is convex in s, so its slope −Σ x / (1 + exp(s x)) has one zero, which
 * bisection finds on a logarithmic scale.
 */
final class BestScale {
  /** A frame without errors has no best scale: it would gain from any larger one. */
  private static final double LARGEST = 2;

  /** Enough for a demapper that is told of no noise where there is much. */
  private static final double SMALLEST = 1e-13;

  /** Leaves an error of 0.4 % in the scale, and far less in the rate, which is flat there. */
  private static final int HALVINGS = 12;

  /** Odds beyond e to this power count for nothing, and would lead to slow subnormal numbers. */
  private static final float CERTAIN = 40;

  private BestScale() {}

  static double of(float[][] llrs, int[] labels, Frame frame) {
    float[][] margins = new float[llrs.length][];
    for (int bit = 0; bit < llrs.length; bit++) {
      margins[bit] = margins(llrs[bit], labels, llrs.length - 1 - bit, frame);
    }
    float[] scratch = frame.floats(labels.length);
    double low = SMALLEST;
    double high = LARGEST;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = Math.sqrt(low * high);
      double descent = 0;
      for (float[] ofBit : margins) {
        descent += descent(ofBit, (float) middle, scratch);
      }
      low = descent >= 0 ? middle : low;
      high = descent >= 0 ? high : middle;
    }
    return Math.sqrt(low * high);
  }

  private static float[] margins(float[] llrs, int[] labels, int shift, Frame frame) {
    float[] margins = frame.floats(llrs.length);
    for (int i = 0; i < margins.length; i++) {
      margins[i] = llrs[i] * (2 * (labels[i] >> shift & 1) - 1);
    }
    return margins;
  }

  /** Returns minus the slope, times the scale. */
  private static double descent(float[] margins, float scale, float[] terms) {
    for (int i = 0; i < terms.length; i++) {
      terms[i] = Math.min(scale * margins[i], CERTAIN);
    }
    Elementwise.exp(terms, terms);
    for (int i = 0; i < terms.length; i++) {
      terms[i] = Math.min(scale * margins[i], CERTAIN) / (1 + terms[i]);
    }
    return Elementwise.sum(terms);
  }
}
