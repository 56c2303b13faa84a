package org.waveloom.code.ldpc;

import org.waveloom.kernels.Elementwise;

/**
 * The sum-product rule (Gallager, "Low-density parity-check codes", 1962, theorem 1) without
 * logarithms. Beliefs B and messages M are ratios P(0) / P(1). A bit tells a check B / M, or as
 * tanh of half its LLR, t = (B - M) / (B + M). With P the product of the t of all its bits, the
 * check answers
 *
 * <pre>M' = (t + P) / (t - P)</pre>
 *
 * and the belief becomes M' B / M. The rule is exact but for rounding, which limits a message to an
 * LLR of about 16.
 */
class SumProduct extends FloatArithmetic {
  /** Starts each product, and keeps |P| below every |t| in spite of rounding. */
  static final float ALMOST_ONE = 1 - 0x1p-22f;

  /** Added to t, so that a bit of which nothing is known can be divided out of P. */
  static final float LEAST_FACTOR = 0x1p-40f;

  /** Added to P, to keep it clear of slow subnormal numbers. */
  static final float LEAST_PRODUCT = 0x1p-80f;

  /** The bits of a float grow as its logarithm, and this many span the beliefs from 1 to 2^80. */
  static final int RANGE = 80 << 23;

  /** The bits of the float 1. */
  static final int ONE = 127 << 23;

  /** P for each check of a layer. */
  final float[] products;

  private final float[] column;

  SumProduct(int checks) {
    super(1);
    products = new float[checks];
    column = new float[checks];
  }

  @Override
  public void load(float[] llrs, int from, float[] beliefs, int to, int count) {
    clip(llrs, from, column, 0, count);
    Elementwise.exp(column, column);
    System.arraycopy(column, 0, beliefs, to, count);
  }

  @Override
  public void listen(float[] seen, int[] edges, int first, float[] messages, int at) {
    float product = ALMOST_ONE;
    for (int edge = 0; edge < edges.length; edge++) {
      float belief = seen[edges[edge] + first];
      float old = messages[at + edge];
      product = Math.fma(product, (belief - old) / (belief + old) + LEAST_FACTOR, LEAST_PRODUCT);
    }
    products[first] = product;
  }

  @Override
  public void answer(
      float[] seen, float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    float product = products[first];
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      float old = messages[at + edge];
      float sum = seen[bit] + old;
      float difference = Math.fma(sum, LEAST_FACTOR, seen[bit] - old);
      float wanted = Math.fma(sum, product, difference) / Math.fma(sum, -product, difference);
      float rest = beliefs[bit] / old;
      int offset = bits(rest) - 2 * ONE;
      float message =
          Float.intBitsToFloat(Math.max(Math.min(bits(wanted) + offset, RANGE), -RANGE) - offset);
      messages[at + edge] = message;
      beliefs[bit] = rest * message;
    }
  }
}
