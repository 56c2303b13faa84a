package org.waveloom.shaping.fir;

import org.waveloom.kernels.Simd;

/**
 * Multiplies nine stretches of a sequence by one matrix of 16 columns. For stretch s and column c,
 *
 * <pre>
 * out[outAt + s outStep + c] = sum over k of in[inAt + s inStep + k] matrix[matrixAt + k rowStep + c]
 * </pre>
 *
 * <p>Only the matrix is read as vectors, so a change of rate needs no reordering of samples. Nine
 * sums keep the multipliers busy, fit into 16 registers, and cover 129 taps at once.
 */
interface BandProduct {
  int STRETCHES = 9;
  int COLUMNS = 16;

  /** The steps through the three arrays, and the number of rows to sum. */
  record Shape(int inStep, int rowStep, int outStep, int rows) {}

  /** Returns the fastest product that can run. */
  static BandProduct fastest() {
    return Simd.available() ? new VectorBandProduct() : new ScalarBandProduct();
  }

  void multiply(
      Shape shape, float[] in, int inAt, float[] matrix, int matrixAt, float[] out, int outAt);
}
