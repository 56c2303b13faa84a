package org.waveloom.demapper.neural;

import org.waveloom.kernels.Simd;

/**
 * The loop of a {@link SparseNetwork}. Both twins add a unit's terms in order, with the same bits.
 */
interface SparseLoops {
  /** The symbols that go through the whole network together. */
  int TILE = 128;

  /**
   * Computes one unit for a tile. Each unit has a row of {@link #TILE} values in {@code levels}.
   *
   * @param sources for each weight, where the row that it multiplies starts
   * @param target where the unit's own row starts
   * @param shift by how much all rows lie later in {@code levels}
   * @param floor what smaller sums become: 0 for a ReLU, and otherwise negative infinity
   */
  void unit(
      float[] weights,
      int[] sources,
      int from,
      int to,
      float bias,
      float floor,
      float[] levels,
      int target,
      int shift);

  static SparseLoops fastest() {
    return Simd.available() ? new VectorSparseLoops() : new ScalarSparseLoops();
  }
}
