package org.waveloom.code.ldpc;

/**
 * The sum-product rule (Gallager, "Low-density parity-check codes", 1962, theorem 1) without
 * logarithms. A belief is the ratio B = P(0) / P(1), and a message the difference d = P(0) - P(1),
 * which is tanh of half its LLR and stands for the ratio (1 + d) / (1 - d). A bit tells a check
 *
 * <pre>t = (B (1 - d) - (1 + d)) / (B (1 - d) + (1 + d))</pre>
 *
 * and the check answers with the product of the t of its other bits. That takes two divisions an
 * edge. The rule is exact but for rounding, which limits a message to an LLR of 16.6.
 */
class SumProduct extends FloatArithmetic {
  /** Starts each product, so that no message is certain. */
  static final float ALMOST_ONE = 1 - 0x1p-23f;

  /** Added to products: it is lost in 1 + d, but keeps them clear of slow subnormal numbers. */
  static final float TINY = 0x1p-50f;

  /** Beliefs lie within 2 to the ±76, so that exchanging a message cannot overflow. */
  static final int RANGE = 76 << 23;

  static final float LOG2_E = 1.442695f;

  /** Adding this leaves a number's nearest integer in the lowest bits. */
  static final float ROUNDER = 0x1.8p23f;

  // The Taylor series of 2 to the x, good to 2e-7 for |x| <= 1/2.
  static final float EXP1 = 0.6931472f;
  static final float EXP2 = 0.2402265f;
  static final float EXP3 = 0.05550411f;
  static final float EXP4 = 0.009618129f;
  static final float EXP5 = 0.0013333558f;
  static final float EXP6 = 0.0001540353f;

  /** For each edge and lane, the bit's t. */
  final float[] told;

  /** For each edge and lane, the product of the t before it. */
  final float[] before;

  /** Makes room for this many edges, counted over all lanes. */
  SumProduct(int edges) {
    super(1);
    told = new float[edges];
    before = new float[edges];
  }

  @Override
  public void load(float[] llrs, int from, float[] beliefs, int to, int count) {
    for (int i = 0; i < count; i++) {
      float exponent = clipped(llrs[from + i]) * LOG2_E;
      float rounded = exponent + ROUNDER;
      float rest = exponent - (rounded - ROUNDER);
      float power = Math.fma(Math.fma(Math.fma(EXP6, rest, EXP5), rest, EXP4), rest, EXP3);
      power = Math.fma(Math.fma(Math.fma(power, rest, EXP2), rest, EXP1), rest, 1);
      beliefs[to + i] = Float.intBitsToFloat(bits(power) + (bits(rounded) << 23));
    }
  }

  @Override
  public void update(
      float[] seen, float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    float product = ALMOST_ONE;
    for (int edge = 0; edge < edges.length; edge++) {
      float zero = seen[edges[edge] + first] * (1 - messages[at + edge]);
      float one = 1 + messages[at + edge];
      told[edge] = (zero - one) / (zero + one);
      before[edge] = product;
      product = Math.fma(product, told[edge], TINY);
    }
    float after = 1;
    for (int edge = edges.length - 1; edge >= 0; edge--) {
      float message = Math.fma(before[edge], after, TINY);
      after = Math.fma(after, told[edge], TINY);
      float old = messages[at + edge];
      int bit = edges[edge] + first;
      float belief = beliefs[bit] * ((1 + message) * (1 - old)) / ((1 - message) * (1 + old));
      if (Math.abs(bits(belief) - neutral) < RANGE) {
        beliefs[bit] = belief;
        messages[at + edge] = message;
      }
    }
  }
}
