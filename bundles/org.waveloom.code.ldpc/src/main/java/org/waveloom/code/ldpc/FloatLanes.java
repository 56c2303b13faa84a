package org.waveloom.code.ldpc;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.waveloom.code.ldpc.FloatArithmetic.SIGN;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** What the vector rules on floats share. */
final class FloatLanes {
  static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  static final int LANES = FLOATS.length();

  /** Read from {@code LANES - n}, this has all bits set in the first n lanes and none beyond. */
  final int[] live = new int[2 * LANES];

  FloatLanes() {
    Arrays.fill(live, 0, LANES, -1);
  }

  /** Does {@link FloatArithmetic#clip} for the LLRs that fill vectors, and returns their number. */
  static int clip(float[] llrs, int from, float[] out, int to, int count) {
    int limit = FloatArithmetic.bits(FloatArithmetic.LLR_LIMIT);
    int whole = FLOATS.loopBound(count);
    for (int i = 0; i < whole; i += LANES) {
      IntVector llr = FloatVector.fromArray(FLOATS, llrs, from + i).reinterpretAsInts();
      FloatVector clipped = llr.and(~SIGN).min(limit).or(llr.and(SIGN)).reinterpretAsFloats();
      FloatVector.zero(FLOATS).sub(clipped).intoArray(out, to + i);
    }
    return whole;
  }

  /** See {@link Arithmetic#holds}. */
  boolean holds(float[] beliefs, int[] edges, int first, int checks, int neutral) {
    IntVector parity = IntVector.zero(INTS);
    for (int edge : edges) {
      IntVector belief = FloatVector.fromArray(FLOATS, beliefs, edge + first).reinterpretAsInts();
      parity = parity.lanewise(XOR, belief.sub(neutral));
    }
    return !parity.and(IntVector.fromArray(INTS, live, LANES - checks)).lt(0).anyTrue();
  }
}
