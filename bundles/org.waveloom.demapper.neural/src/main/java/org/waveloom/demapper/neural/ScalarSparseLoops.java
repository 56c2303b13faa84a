package org.waveloom.demapper.neural;

/** The plain twin of {@link VectorSparseLoops}. */
final class ScalarSparseLoops implements SparseLoops {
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
    for (int symbol = shift; symbol < shift + TILE; symbol++) {
      float sum = bias;
      for (int term = from; term < to; term++) {
        sum = Math.fma(levels[sources[term] + symbol], weights[term], sum);
      }
      levels[target + symbol] = sum < floor ? floor : sum;
    }
  }
}
