package org.waveloom.code.ldpc;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.waveloom.code.ldpc.FloatLanes.FLOATS;
import static org.waveloom.code.ldpc.FloatLanes.INTS;
import static org.waveloom.code.ldpc.FloatLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link SumProduct} with a check in each lane, and the same result bit for bit. */
final class VectorSumProduct extends SumProduct {
  private final FloatLanes lanes = new FloatLanes();

  private VectorSumProduct(int degree) {
    super(degree * LANES);
  }

  /** Hides this class from the verifier of the caller, which must load without the Vector API. */
  static Arithmetic<float[]> create(int degree) {
    return new VectorSumProduct(degree);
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
  public void update(
      float[] seen, float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    listen(seen, edges, first, messages, at);
    answer(beliefs, edges, first, checks, messages, at);
  }

  private void listen(float[] seen, int[] edges, int first, float[] messages, int at) {
    FloatVector unit = FloatVector.broadcast(FLOATS, 1f);
    FloatVector tiny = FloatVector.broadcast(FLOATS, TINY);
    FloatVector product = FloatVector.broadcast(FLOATS, ALMOST_ONE);
    for (int edge = 0; edge < edges.length; edge++) {
      FloatVector old = FloatVector.fromArray(FLOATS, messages, at + edge * LANES);
      FloatVector zero =
          FloatVector.fromArray(FLOATS, seen, edges[edge] + first).mul(unit.sub(old));
      FloatVector one = unit.add(old);
      FloatVector difference = zero.sub(one).div(zero.add(one));
      difference.intoArray(told, edge * LANES);
      product.intoArray(before, edge * LANES);
      product = product.fma(difference, tiny);
    }
  }

  private void answer(
      float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    FloatVector unit = FloatVector.broadcast(FLOATS, 1f);
    FloatVector tiny = FloatVector.broadcast(FLOATS, TINY);
    // Idle lanes get an empty range, so they write back what they read.
    IntVector range = IntVector.fromArray(INTS, lanes.live, LANES - checks).and(RANGE);
    FloatVector after = unit;
    for (int edge = edges.length - 1; edge >= 0; edge--) {
      FloatVector message = FloatVector.fromArray(FLOATS, before, edge * LANES).fma(after, tiny);
      after = after.fma(FloatVector.fromArray(FLOATS, told, edge * LANES), tiny);
      FloatVector old = FloatVector.fromArray(FLOATS, messages, at + edge * LANES);
      int bit = edges[edge] + first;
      FloatVector prior = FloatVector.fromArray(FLOATS, beliefs, bit);
      IntVector belief =
          prior
              .mul(unit.add(message).mul(unit.sub(old)))
              .div(unit.sub(message).mul(unit.add(old)))
              .reinterpretAsInts();
      VectorMask<Integer> fits = belief.sub(bits(1)).abs().lt(range);
      prior.reinterpretAsInts().blend(belief, fits).reinterpretAsFloats().intoArray(beliefs, bit);
      old.reinterpretAsInts()
          .blend(message.reinterpretAsInts(), fits)
          .reinterpretAsFloats()
          .intoArray(messages, at + edge * LANES);
    }
  }

  @Override
  public boolean holds(float[] beliefs, int[] edges, int first, int checks) {
    return lanes.holds(beliefs, edges, first, checks, neutral);
  }
}
