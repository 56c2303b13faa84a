package org.waveloom.kernels;

/** The plain twin of {@link VectorMatrixLoops}. */
final class ScalarMatrixLoops implements MatrixLoops {
  @Override
  public void multiply(Matrix left, Matrix right, float[] start, int startStride, Matrix out) {
    for (int row = 0; row < out.rows; row++) {
      int to = row * out.rowStride;
      System.arraycopy(start, row * startStride, out.values, to, out.columns);
      for (int term = 0; term < left.columns; term++) {
        addScaled(left.get(row, term), right.values, term * right.rowStride, out, to);
      }
    }
  }

  private static void addScaled(float factor, float[] values, int from, Matrix out, int to) {
    for (int column = 0; column < out.columns; column++) {
      out.values[to + column] = Math.fma(values[from + column], factor, out.values[to + column]);
    }
  }

  @Override
  public void rectify(float[] values, int length) {
    for (int i = 0; i < length; i++) {
      values[i] = values[i] < 0 ? 0 : values[i];
    }
  }

  @Override
  public void gate(Matrix matrix, float[] rectified, float[] sums) {
    for (int row = 0; row < matrix.rows; row++) {
      for (int column = 0; column < matrix.columns; column++) {
        int i = row * matrix.rowStride + column;
        matrix.values[i] = rectified[i] == 0 ? 0 : matrix.values[i];
        sums[column] += matrix.values[i];
      }
    }
  }
}
