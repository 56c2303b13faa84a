package org.waveloom.shaping.fir;

import java.util.Arrays;

/** The twin of {@link VectorBandProduct}, which gives the same bits. */
final class ScalarBandProduct implements BandProduct {
  @Override
  public void multiply(
      Shape shape, float[] in, int inAt, float[] matrix, int matrixAt, float[] out, int outAt) {
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      int sums = outAt + stretch * shape.outStep();
      Arrays.fill(out, sums, sums + COLUMNS, 0);
      for (int k = 0; k < shape.rows(); k++) {
        float value = in[inAt + stretch * shape.inStep() + k];
        int row = matrixAt + k * shape.rowStep();
        for (int column = 0; column < COLUMNS; column++) {
          out[sums + column] = Math.fma(matrix[row + column], value, out[sums + column]);
        }
      }
    }
  }
}
