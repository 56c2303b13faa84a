package org.waveloom.metric;

import org.waveloom.api.Signal;
import org.waveloom.kernels.Simd;

/**
 * The hot loops over data symbols. Each starts at an index, so that the scalar twin can finish what
 * does not fill a vector, and all twins give the same bits.
 */
interface SymbolLoops {
  /**
   * Adding and subtracting this turns odds below 1e-16 into zero. Their slopes would become
   * denormal numbers further down the tape, which are very slow.
   */
  float NEGLIGIBLE = 0x1p-29f;

  /** Returns the vector twin where it can run. */
  static SymbolLoops fastest() {
    return Simd.available() ? new VectorSymbolLoops() : new ScalarSymbolLoops();
  }

  /** Counts the received symbols that lie nearer to some point than to the one that was sent. */
  int countNearerToAnother(Signal received, Signal sent, Signal points, int from);

  /**
   * Adds one bit's cross-entropy to each symbol's, which is {@code penalty + ln(factor)}.
   *
   * @param odds exp(-|LLR|)
   * @param shift the position of the bit in a label, from the least significant
   */
  void addCrossEntropy(
      float[] llrs,
      float[] odds,
      int[] labels,
      int shift,
      float[] penalty,
      float[] factor,
      int from);

  /** Adds {@code scale * (sigmoid(LLR) - bit)}, the slope of that cross-entropy, to a gradient. */
  void addCrossEntropySlope(
      float[] llrs, float[] odds, int[] labels, int shift, float scale, float[] gradient, int from);
}
