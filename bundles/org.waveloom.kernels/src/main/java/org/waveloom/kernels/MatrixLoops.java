package org.waveloom.kernels;

/** The hot loops of {@link Matrix}. They may read and write its padding. */
interface MatrixLoops {
  /** Six rows of two vectors, with their operands, fill the sixteen registers of AVX2. */
  int BLOCK_ROWS = 6;

  /** The most float lanes of any processor. */
  int BLOCK_COLUMNS = 16;

  /** Sets {@code out} to left × right plus {@code start}, whose rows are a stride apart. */
  void multiply(Matrix left, Matrix right, float[] start, int startStride, Matrix out);

  /** Sets the negative ones of the first values to zero. */
  void rectify(float[] values, int length);

  /** Zeroes entries where {@code rectified} is zero, and adds the rows to {@code sums}. */
  void gate(Matrix matrix, float[] rectified, float[] sums);
}
