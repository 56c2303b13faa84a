package org.waveloom.code.ldpc;

/**
 * The normalised min-sum rule (Chen and Fossorier, "Near optimum universal belief propagation based
 * decoding of low-density parity check codes", 2002). Beliefs and messages are ln(P(0) / P(1)). A
 * check answers each bit with the product of the signs of the others, times the least of their
 * magnitudes, times a scale.
 */
class MinSum extends FloatArithmetic {
  /** Bounds the messages, which would otherwise grow until they overflow. */
  static final float MESSAGE_LIMIT = 100;

  final float scale;

  /** For each check of a layer, the bits of the least magnitude, with the product of the signs. */
  final int[] leasts;

  /** For each check of a layer, the bits of the second least magnitude. */
  final int[] seconds;

  MinSum(int checks, double scale) {
    super(0);
    leasts = new int[checks];
    seconds = new int[checks];
    this.scale = (float) scale;
  }

  @Override
  public void load(float[] llrs, int from, float[] beliefs, int to, int count) {
    clip(llrs, from, beliefs, to, count);
  }

  @Override
  public void listen(float[] seen, int[] edges, int first, float[] messages, int at) {
    // Magnitudes are ordered as their bits are, and integers compare faster.
    int least = bits(MESSAGE_LIMIT);
    int second = least;
    int signs = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      int told = bits(seen[edges[edge] + first] - messages[at + edge]);
      signs ^= told;
      second = Math.min(second, Math.max(least, told & ~SIGN));
      least = Math.min(least, told & ~SIGN);
    }
    leasts[first] = least | (signs & SIGN);
    seconds[first] = second;
  }

  @Override
  public void answer(
      float[] seen, float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    int signs = leasts[first];
    int least = signs & ~SIGN;
    int second = seconds[first];
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      float old = messages[at + edge];
      int told = bits(seen[bit] - old);
      int others = (told & ~SIGN) == least ? second : least;
      float message = Float.intBitsToFloat(others | ((signs ^ told) & SIGN)) * scale;
      messages[at + edge] = message;
      beliefs[bit] += message - old;
    }
  }
}
