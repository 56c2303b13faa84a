package org.waveloom.kernels;

/**
 * The loops behind a random stream. They work on rounds of 16 words, one from each of 16
 * generators, so the numbers do not depend on the width of the processor's vectors. Every count is
 * a whole number of rounds.
 */
interface Generator {
  int ROUND = 16;
  int ONE_BITS = 0x3f800000;

  /** Returns the fastest loops that can run. */
  static Generator fastest() {
    return Simd.available() ? new VectorGenerator() : new ScalarGenerator();
  }

  /**
   * Draws words by xoshiro128++ (Blackman and Vigna, "Scrambled Linear Pseudorandom Number
   * Generators"). Word w of generator g's state is {@code state[16 w + g]}.
   */
  void words(int[] state, int[] out, int offset, int count);

  /** Spreads each round over 512 bytes: byte 64 b + 4 g + k is bit 8 k + b of word g. */
  void bits(int[] words, int count, byte[] out, int offset);

  /**
   * Turns each two rounds into 32 Gaussian numbers, by Box and Muller's transform. The radius comes
   * from all 32 bits of a word, and so reaches 6.76 standard deviations; the angle takes 23 bits.
   */
  void gaussians(int[] words, int count, float[] out, int offset);
}
