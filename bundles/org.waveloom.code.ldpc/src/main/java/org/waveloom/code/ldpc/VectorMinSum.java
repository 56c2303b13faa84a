package org.waveloom.code.ldpc;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.waveloom.code.ldpc.FloatLanes.FLOATS;
import static org.waveloom.code.ldpc.FloatLanes.INTS;
import static org.waveloom.code.ldpc.FloatLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link MinSum} with a check in each lane, and the same result bit for bit. */
final class VectorMinSum extends MinSum {
  private final FloatLanes lanes = new FloatLanes();

  private VectorMinSum(int checks, double scale) {
    super(checks + LANES, scale);
  }

  /** Hides this class from the verifier of the caller, which must load without the Vector API. */
  static Arithmetic<float[]> create(int checks, double scale) {
    return new VectorMinSum(checks, scale);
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
    IntVector least = IntVector.broadcast(INTS, bits(MESSAGE_LIMIT));
    IntVector second = least;
    IntVector signs = IntVector.zero(INTS);
    for (int edge = 0; edge < edges.length; edge++) {
      IntVector told =
          FloatVector.fromArray(FLOATS, seen, edges[edge] + first)
              .sub(FloatVector.fromArray(FLOATS, messages, at + edge * LANES))
              .reinterpretAsInts();
      IntVector magnitude = told.and(~SIGN);
      signs = signs.lanewise(XOR, told);
      second = second.min(least.max(magnitude));
      least = least.min(magnitude);
    }
    least.or(signs.and(SIGN)).intoArray(leasts, first);
    second.intoArray(seconds, first);
  }

  @Override
  public void answer(
      float[] seen, float[] beliefs, int[] edges, int first, int checks, float[] messages, int at) {
    IntVector signs = IntVector.fromArray(INTS, leasts, first);
    IntVector least = signs.and(~SIGN);
    IntVector second = IntVector.fromArray(INTS, seconds, first);
    IntVector live = IntVector.fromArray(INTS, lanes.live, LANES - checks);
    for (int edge = 0; edge < edges.length; edge++) {
      int bit = edges[edge] + first;
      FloatVector old = FloatVector.fromArray(FLOATS, messages, at + edge * LANES);
      IntVector told = FloatVector.fromArray(FLOATS, seen, bit).sub(old).reinterpretAsInts();
      IntVector others = least.blend(second, told.and(~SIGN).eq(least));
      FloatVector message =
          others.or(signs.lanewise(XOR, told).and(SIGN)).and(live).reinterpretAsFloats().mul(scale);
      message.intoArray(messages, at + edge * LANES);
      FloatVector.fromArray(FLOATS, beliefs, bit).add(message.sub(old)).intoArray(beliefs, bit);
    }
  }

  @Override
  public boolean holds(float[] beliefs, int[] edges, int first, int checks) {
    return lanes.holds(beliefs, edges, first, checks, neutral);
  }
}
