package org.waveloom.recovery.bps;

import org.waveloom.kernels.Simd;

/** The hot loops of the search, with symbols across the lanes. All twins give the same bits. */
interface SearchLoops {
  /** Two vectors of the widest species. */
  int BLOCK = 32;

  /** The vector twin where it can run. */
  SearchLoops FASTEST = Simd.available() ? new VectorSearchLoops() : new ScalarSearchLoops();

  /**
   * Finds the least |z|^2 + a Re z + b Im z + e over all points, for whole blocks of symbols z. The
   * point's label replaces the lowest bits of the result, so that one integer minimum finds both.
   *
   * @param terms a, b and e for each point in turn
   */
  void nearest(float[] re, float[] im, float[] terms, float[] distances, int from, int to);

  /** Sets {@code out[i] = near[i] + far[i + shift]} in rising order, so out may be either. */
  void addShifted(float[] near, float[] far, int shift, float[] out, int from, int to);

  /** Where a cost is below the least so far, keeps it together with this phase. */
  void keepLeast(float[] costs, float phase, float[] least, float[] phases, int from);
}
