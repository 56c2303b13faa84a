package org.waveloom.kernels;

import static org.waveloom.kernels.Generator.ROUND;

import java.util.SplittableRandom;
import org.waveloom.api.RandomStream;

/**
 * A stream of 16 generators side by side, seeded from its address by SplitMix64. Each call draws
 * whole rounds, and drops what it does not need of the last.
 */
final class LaneStream implements RandomStream {
  private static final int CHUNK = 32 * ROUND;
  private static final int BITS_IN_ROUND = ROUND * Integer.SIZE;

  private final Generator generator;
  private final SplittableRandom seeds;
  private final int[] state = new int[4 * ROUND];
  private int[] drawn = {};

  LaneStream(long address, Generator generator) {
    this.generator = generator;
    seeds = new SplittableRandom(address);
    // Two successive SplitMix64 values are never both zero, so no generator's state is.
    for (int i = 0; i < 2 * ROUND; i++) {
      long seed = seeds.nextLong();
      int at = i / 2 + 2 * ROUND * (i % 2);
      state[at] = (int) seed;
      state[at + ROUND] = (int) (seed >>> Integer.SIZE);
    }
  }

  @Override
  public double uniform() {
    return (seeds.nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public void words(int[] out) {
    int whole = out.length - out.length % ROUND;
    for (int at = 0; at < whole; at += CHUNK) {
      generator.words(state, out, at, Math.min(CHUNK, whole - at));
    }
    if (whole < out.length) {
      System.arraycopy(draw(ROUND), 0, out, whole, out.length - whole);
    }
  }

  @Override
  public void bits(byte[] out) {
    int whole = out.length - out.length % BITS_IN_ROUND;
    for (int at = 0; at < whole; at += CHUNK * Integer.SIZE) {
      int count = Math.min(CHUNK, (whole - at) / Integer.SIZE);
      generator.bits(draw(count), count, out, at);
    }
    if (whole < out.length) {
      byte[] last = new byte[BITS_IN_ROUND];
      generator.bits(draw(ROUND), ROUND, last, 0);
      System.arraycopy(last, 0, out, whole, out.length - whole);
    }
  }

  @Override
  public void gaussians(float[] out) {
    int whole = out.length - out.length % (2 * ROUND);
    for (int at = 0; at < whole; at += CHUNK) {
      int count = Math.min(CHUNK, whole - at);
      generator.gaussians(draw(count), count, out, at);
    }
    if (whole < out.length) {
      float[] last = new float[2 * ROUND];
      generator.gaussians(draw(last.length), last.length, last, 0);
      System.arraycopy(last, 0, out, whole, out.length - whole);
    }
  }

  private int[] draw(int count) {
    if (drawn.length < count) {
      drawn = new int[count];
    }
    generator.words(state, drawn, 0, count);
    return drawn;
  }
}
