package org.waveloom.demapper.neural;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Has symbols across the lanes, so that a weight that is missing costs nothing. */
final class VectorSparseLoops implements SparseLoops {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  @Override
  public void unit(
      float[] weights,
      int[] sources,
      int from,
      int to,
      float bias,
      float floor,
      float[] levels,
      int target,
      int shift) {
    for (int symbol = shift; symbol < shift + TILE; symbol += 8 * LANES) {
      sum(weights, sources, from, to, bias, floor, levels, target, symbol);
    }
  }

  /** Eight sums at once hide the latency of the additions. */
  private static void sum(
      float[] weights,
      int[] sources,
      int from,
      int to,
      float bias,
      float floor,
      float[] levels,
      int target,
      int symbol) {
    FloatVector sum0 = broadcast(FLOATS, bias);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    FloatVector sum4 = sum0;
    FloatVector sum5 = sum0;
    FloatVector sum6 = sum0;
    FloatVector sum7 = sum0;
    for (int term = from; term < to; term++) {
      FloatVector weight = broadcast(FLOATS, weights[term]);
      int at = sources[term] + symbol;
      sum0 = fromArray(FLOATS, levels, at).fma(weight, sum0);
      sum1 = fromArray(FLOATS, levels, at + LANES).fma(weight, sum1);
      sum2 = fromArray(FLOATS, levels, at + 2 * LANES).fma(weight, sum2);
      sum3 = fromArray(FLOATS, levels, at + 3 * LANES).fma(weight, sum3);
      sum4 = fromArray(FLOATS, levels, at + 4 * LANES).fma(weight, sum4);
      sum5 = fromArray(FLOATS, levels, at + 5 * LANES).fma(weight, sum5);
      sum6 = fromArray(FLOATS, levels, at + 6 * LANES).fma(weight, sum6);
      sum7 = fromArray(FLOATS, levels, at + 7 * LANES).fma(weight, sum7);
    }
    int at = target + symbol;
    FloatVector least = broadcast(FLOATS, floor);
    sum0.blend(least, sum0.lt(least)).intoArray(levels, at);
    sum1.blend(least, sum1.lt(least)).intoArray(levels, at + LANES);
    sum2.blend(least, sum2.lt(least)).intoArray(levels, at + 2 * LANES);
    sum3.blend(least, sum3.lt(least)).intoArray(levels, at + 3 * LANES);
    sum4.blend(least, sum4.lt(least)).intoArray(levels, at + 4 * LANES);
    sum5.blend(least, sum5.lt(least)).intoArray(levels, at + 5 * LANES);
    sum6.blend(least, sum6.lt(least)).intoArray(levels, at + 6 * LANES);
    sum7.blend(least, sum7.lt(least)).intoArray(levels, at + 7 * LANES);
  }
}
