package org.waveloom.code.ldpc;

import java.util.Arrays;

/** Beliefs in floats, which lie below a neutral value where the bit is more likely 1. */
abstract class FloatArithmetic implements Arithmetic<float[]> {
  /** The channel's LLRs are clipped here, so that the checks can overrule any of them. */
  static final float LLR_LIMIT = 20;

  static final int SIGN = Integer.MIN_VALUE;

  /** The bits of the belief or message that says nothing. */
  final int neutral;

  FloatArithmetic(float neutral) {
    this.neutral = bits(neutral);
  }

  static int bits(float value) {
    return Float.floatToRawIntBits(value);
  }

  /** Returns ln(P(0) / P(1)), clipped. */
  static float clipped(float llr) {
    int magnitude = Math.min(bits(llr) & ~SIGN, bits(LLR_LIMIT));
    return 0 - Float.intBitsToFloat(magnitude | (bits(llr) & SIGN));
  }

  /** Applies {@link #clipped} to consecutive LLRs. */
  void clip(float[] llrs, int from, float[] out, int to, int count) {
    for (int i = 0; i < count; i++) {
      out[to + i] = clipped(llrs[from + i]);
    }
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public float[] allocate(int length) {
    return new float[length];
  }

  @Override
  public void clear(float[] messages) {
    Arrays.fill(messages, Float.intBitsToFloat(neutral));
  }

  @Override
  public boolean holds(float[] beliefs, int[] edges, int first, int checks) {
    int parity = 0;
    for (int edge : edges) {
      parity ^= bits(beliefs[edge + first]) - neutral;
    }
    return parity >= 0;
  }

  @Override
  public void decide(float[] beliefs, int from, byte[] bits, int to, int count) {
    for (int i = 0; i < count; i++) {
      bits[to + i] = (byte) ((bits(beliefs[from + i]) - neutral) >>> 31);
    }
  }
}
