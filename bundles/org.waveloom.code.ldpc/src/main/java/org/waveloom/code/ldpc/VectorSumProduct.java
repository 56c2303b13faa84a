package org.waveloom.code.ldpc;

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
  void clip(float[] llrs, int from, float[] out, int to, int count) {
    int done = FloatLanes.clip(llrs, from, out, to, count);
    super.clip(llrs, from + done, out, to + done, count - done);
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
