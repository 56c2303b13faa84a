package org.waveloom.kernels;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.waveloom.kernels.ScalarMath.PI;
import static org.waveloom.kernels.VectorMath.FLOATS;
import static org.waveloom.kernels.VectorMath.INTS;
import static org.waveloom.kernels.VectorMath.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The loops of one random stream on vectors. */
final class VectorGenerator implements Generator {
  private float[] logs = {};
  private float[] sines = {};
  private float[] cosines = {};

  @Override
  public void words(int[] state, int[] out, int offset, int count) {
    for (int lane = 0; lane < ROUND; lane += LANES) {
      IntVector first = IntVector.fromArray(INTS, state, lane);
      IntVector second = IntVector.fromArray(INTS, state, ROUND + lane);
      IntVector third = IntVector.fromArray(INTS, state, 2 * ROUND + lane);
      IntVector fourth = IntVector.fromArray(INTS, state, 3 * ROUND + lane);
      for (int i = lane; i < count; i += ROUND) {
        IntVector sum = first.add(fourth);
        sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(first).intoArray(out, offset + i);
        IntVector shifted = second.lanewise(LSHL, 9);
        third = third.lanewise(XOR, first);
        fourth = fourth.lanewise(XOR, second);
        second = second.lanewise(XOR, third);
        first = first.lanewise(XOR, fourth);
        third = third.lanewise(XOR, shifted);
        fourth = fourth.lanewise(LSHL, 11).or(fourth.lanewise(LSHR, 21));
      }
      first.intoArray(state, lane);
      second.intoArray(state, ROUND + lane);
      third.intoArray(state, 2 * ROUND + lane);
      fourth.intoArray(state, 3 * ROUND + lane);
    }
  }

  @Override
  public void bits(int[] words, int count, byte[] out, int offset) {
    for (int i = 0; i < count; i += LANES) {
      int at = offset + Integer.SIZE * (i & -ROUND) + Integer.BYTES * (i % ROUND);
      IntVector word = IntVector.fromArray(INTS, words, i);
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        word.lanewise(LSHR, bit)
            .and(0x01010101)
            .reinterpretAsBytes()
            .intoArray(out, at + Integer.BYTES * ROUND * bit);
      }
    }
  }

  @Override
  public void gaussians(int[] words, int count, float[] out, int offset) {
    int pairs = count / 2;
    if (logs.length < pairs) {
      logs = new float[pairs];
      sines = new float[pairs];
      cosines = new float[pairs];
    }
    uniforms(words, pairs);
    VectorMath.log(logs, logs, 0, pairs);
    VectorMath.sincos(sines, sines, cosines, 0, pairs);
    for (int pair = 0; pair < pairs; pair += LANES) {
      int i = offset + pair + (pair & -ROUND);
      FloatVector radius = FloatVector.fromArray(FLOATS, logs, pair).mul(-2f).sqrt();
      FloatVector.fromArray(FLOATS, cosines, pair).mul(radius).intoArray(out, i);
      FloatVector.fromArray(FLOATS, sines, pair).mul(radius).intoArray(out, i + ROUND);
    }
  }

  /** Writes the arguments of the logarithms and the sines in their places. */
  private void uniforms(int[] words, int pairs) {
    for (int pair = 0; pair < pairs; pair += LANES) {
      int i = pair + (pair & -ROUND);
      IntVector word = IntVector.fromArray(INTS, words, i);
      FloatVector coarse = word.lanewise(LSHR, 9).or(ONE_BITS).reinterpretAsFloats().sub(1f);
      IntVector fine = word.and(0x1ff).lanewise(LSHL, 14).or(ONE_BITS | (1 << 13));
      fine.reinterpretAsFloats()
          .sub(1f)
          .fma(FloatVector.broadcast(FLOATS, 0x1p-23f), coarse)
          .intoArray(logs, pair);
      IntVector angle = IntVector.fromArray(INTS, words, i + ROUND).lanewise(LSHR, 9).or(ONE_BITS);
      angle.reinterpretAsFloats().sub(1.5f).mul(2 * PI).intoArray(sines, pair);
    }
  }
}
