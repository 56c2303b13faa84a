package org.waveloom.code.ldpc;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.waveloom.code.ldpc.FloatLanes.FLOATS;
import static org.waveloom.code.ldpc.FloatLanes.INTS;
import static org.waveloom.code.ldpc.FloatLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link SumProduct} with a check in each lane, and the same result bit for bit. */
final class VectorSumProduct extends SumProduct {
  private final FloatLanes lanes = new FloatLanes();

  private VectorSumProduct(int checks) {
    super(checks + LANES);
  }

  /** Hides this class from the verifier of the caller, which must load without the Vector API. */
  static Arithmetic<float[]> create(int checks) {
    return new VectorSumProduct(checks);
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void load(float[] llrs, int from, float[] beliefs, int to, int count) {
    int whole = FLOATS.loopBound(count);
    for (int i = 0; i < whole; i += LANES) {
      exponentiate(llrs, from + i, beliefs, to + i);
    }
    super.load(llrs, from + whole, beliefs, to + whole, count - whole);
  }

  private static void exponentiate(float[] llrs, int from, float[] beliefs, int to) {
    IntVector llr = FloatVector.fromArray(FLOATS, llrs, from).reinterpretAsInts();
    FloatVector exponent =
        llr.and(~SIGN).min(bits(LLR_LIMIT)).or(llr.and(SIGN)).reinterpretAsFloats().mul(-LOG2_E);
    FloatVector rounded = exponent.add(ROUNDER);
    FloatVector rest = exponent.sub(rounded.sub(ROUNDER));
    rest.fma(rest.broadcast(EXP6), rest.broadcast(EXP5))
        .fma(rest, rest.broadcast(EXP4))
        .fma(rest, rest.broadcast(EXP3))
        .fma(rest, rest.broadcast(EXP2))
        .fma(rest, rest.broadcast(EXP1))
        .fma(rest, rest.broadcast(1f))
        .reinterpretAsInts()
        .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
        .reinterpretAsFloats()
        .intoArray(beliefs, to);
  }

  @Override
  public void listen(float[] seen, int[] edges, int first, float[] messages, int at) {
    FloatVector least = FloatVector.broadcast(FLOATS, LEAST_PRODUCT);
    FloatVector product = FloatVector.broadcast(FLOATS, ALMOST_ONE);
    for (int edge = 0; edge < edges.length; edge++) {
      FloatVector belief = FloatVector.fromArray(FLOATS, seen, edges[edge] + first);
      FloatVector old = FloatVector.fromArray(FLOATS, messages, at + edge * LANES);
      product = product.fma(belief.sub(old).div(belief.add(old)).add(LEAST_FACTOR), least);
    }
    product.intoArray(products, first);
  }

  @Override
  public void answer(
      float[] seen, float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    // Idle lanes get P = 0 and a range without effect, so they write back what they read.
    IntVector live = IntVector.fromArray(INTS, lanes.live, LANES - checks);
    IntVector upper = live.and(-RANGE).add(2 * RANGE);
    IntVector lower = upper.neg();
    FloatVector product =
        FloatVector.fromArray(FLOATS, products, first)
            .reinterpretAsInts()
            .and(live)
            .reinterpretAsFloats();
    FloatVector negated = product.neg();
    FloatVector least = FloatVector.broadcast(FLOATS, LEAST_FACTOR);
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      FloatVector old = FloatVector.fromArray(FLOATS, messages, at + edge * LANES);
      FloatVector belief = FloatVector.fromArray(FLOATS, seen, bit);
      FloatVector sum = belief.add(old);
      FloatVector difference = sum.fma(least, belief.sub(old));
      FloatVector wanted = sum.fma(product, difference).div(sum.fma(negated, difference));
      FloatVector rest = FloatVector.fromArray(FLOATS, beliefs, bit).div(old);
      IntVector offset = rest.reinterpretAsInts().sub(2 * ONE);
      FloatVector message =
          wanted
              .reinterpretAsInts()
              .add(offset)
              .min(upper)
              .max(lower)
              .sub(offset)
              .reinterpretAsFloats();
      message.intoArray(messages, at + edge * LANES);
      rest.mul(message).intoArray(beliefs, bit);
    }
  }

  @Override
  public boolean holds(float[] beliefs, int[] edges, int first, int checks) {
    return lanes.holds(beliefs, edges, first, checks, neutral);
  }
}
