package org.waveloom.kernels;

import static java.lang.Float.intBitsToFloat;
import static org.waveloom.kernels.ScalarMath.PI;

/** The twin of {@link VectorGenerator}. */
final class ScalarGenerator implements Generator {
  @Override
  public void words(int[] state, int[] out, int offset, int count) {
    for (int lane = 0; lane < ROUND; lane++) {
      int first = state[lane];
      int second = state[ROUND + lane];
      int third = state[2 * ROUND + lane];
      int fourth = state[3 * ROUND + lane];
      for (int i = lane; i < count; i += ROUND) {
        out[offset + i] = Integer.rotateLeft(first + fourth, 7) + first;
        int shifted = second << 9;
        third ^= first;
        fourth ^= second;
        second ^= third;
        first ^= fourth;
        third ^= shifted;
        fourth = Integer.rotateLeft(fourth, 11);
      }
      state[lane] = first;
      state[ROUND + lane] = second;
      state[2 * ROUND + lane] = third;
      state[3 * ROUND + lane] = fourth;
    }
  }

  @Override
  public void bits(int[] words, int count, byte[] out, int offset) {
    for (int i = 0; i < count; i++) {
      int at = offset + Integer.SIZE * (i & -ROUND) + Integer.BYTES * (i % ROUND);
      for (int bit = 0; bit < Integer.SIZE; bit++) {
        out[at + Integer.BYTES * ROUND * (bit % 8) + bit / 8] = (byte) ((words[i] >>> bit) & 1);
      }
    }
  }

  @Override
  public void gaussians(int[] words, int count, float[] out, int offset) {
    for (int round = 0; round < count; round += 2 * ROUND) {
      for (int i = round; i < round + ROUND; i++) {
        float coarse = intBitsToFloat((words[i] >>> 9) | ONE_BITS) - 1;
        float fine = intBitsToFloat(((words[i] & 0x1ff) << 14) | (ONE_BITS | (1 << 13))) - 1;
        float radius = (float) Math.sqrt(ScalarMath.log(Math.fma(fine, 0x1p-23f, coarse)) * -2);
        float angle = (intBitsToFloat((words[i + ROUND] >>> 9) | ONE_BITS) - 1.5f) * (2 * PI);
        out[offset + i] = ScalarMath.cos(angle) * radius;
        out[offset + i + ROUND] = ScalarMath.sin(angle) * radius;
      }
    }
  }
}
