package org.waveloom.code.ldpc;

import java.util.Arrays;

/** The rule of {@link MinSum} on bytes, which count ln(P(0) / P(1)) in fixed steps. */
class ByteMinSum implements Arithmetic<byte[]> {
  static final float STEPS_PER_LLR = 5;
  static final byte MESSAGE_LIMIT = 40;

  /** A belief less a message still fits in a byte. */
  static final byte BELIEF_LIMIT = Byte.MAX_VALUE - MESSAGE_LIMIT;

  /** The channel's LLRs are clipped here, in steps. */
  static final float CHANNEL_LIMIT = 50;

  /** Rounds a scaled magnitude to the nearest step, and halves down. */
  static final int ROUNDING = 127;

  /** The scale, in 256ths. Rounding makes 255 the same as 256. */
  final int scale;

  // For each check of a layer: the least magnitude, the second least, and the product of the signs.
  final byte[] leasts;
  final byte[] seconds;
  final byte[] parities;

  ByteMinSum(int checks, double scale) {
    leasts = new byte[checks];
    seconds = new byte[checks];
    parities = new byte[checks];
    this.scale = (int) Math.max(1, Math.min(255, Math.round(256 * scale)));
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public byte[] allocate(int length) {
    return new byte[length];
  }

  @Override
  public void clear(byte[] messages) {
    Arrays.fill(messages, (byte) 0);
  }

  @Override
  public void load(float[] llrs, int from, byte[] beliefs, int to, int count) {
    for (int i = 0; i < count; i++) {
      float steps = FloatArithmetic.clipped(llrs[from + i]) * STEPS_PER_LLR;
      beliefs[to + i] = (byte) Math.rint(Math.max(-CHANNEL_LIMIT, Math.min(CHANNEL_LIMIT, steps)));
    }
  }

  @Override
  public void listen(byte[] seen, int[] edges, int first, byte[] messages, int at) {
    int least = Byte.MAX_VALUE;
    int second = least;
    int signs = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      int told = seen[edges[edge] + first] - messages[at + edge];
      signs ^= told;
      second = Math.min(second, Math.max(least, Math.abs(told)));
      least = Math.min(least, Math.abs(told));
    }
    leasts[first] = (byte) least;
    seconds[first] = (byte) second;
    parities[first] = (byte) signs;
  }

  @Override
  public void answer(
      byte[] seen, byte[] beliefs, int[] edges, int first, int checks, byte[] messages, int at) {
    int least = leasts[first];
    int second = seconds[first];
    int signs = parities[first];
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      int told = seen[bit] - messages[at + edge];
      int others = Math.abs(told) == least ? second : least;
      int magnitude = Math.min((others * scale + ROUNDING) >> 8, MESSAGE_LIMIT);
      int rest = beliefs[bit] - messages[at + edge];
      int belief = rest + ((signs ^ told) < 0 ? -magnitude : magnitude);
      beliefs[bit] = (byte) Math.max(-BELIEF_LIMIT, Math.min(BELIEF_LIMIT, belief));
      messages[at + edge] = (byte) (beliefs[bit] - rest);
    }
  }

  @Override
  public boolean holds(byte[] beliefs, int[] edges, int first, int checks) {
    int parity = 0;
    for (int edge : edges) {
      parity ^= beliefs[edge + first];
    }
    return parity >= 0;
  }

  @Override
  public void decide(byte[] beliefs, int from, byte[] bits, int to, int count) {
    for (int i = 0; i < count; i++) {
      bits[to + i] = (byte) (beliefs[from + i] >>> 31);
    }
  }
}
