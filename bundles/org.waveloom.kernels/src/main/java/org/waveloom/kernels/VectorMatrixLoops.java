package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link Matrix}, with columns across the lanes. A block of the product stays in
 * registers while its terms are added, which takes a named variable for each of its vectors.
 */
final class VectorMatrixLoops implements MatrixLoops {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  @Override
  public void multiply(Matrix left, Matrix right, float[] start, int startStride, Matrix out) {
    for (int column = 0; column < out.columns; column += 2 * LANES) {
      for (int row = 0; row < out.rows; row += BLOCK_ROWS) {
        if (out.columns - column <= LANES) {
          narrowBlock(left, right, start, startStride, out, row, column);
        } else if (left.columnStride == 1) {
          wideBlock(left, right, start, startStride, out, row, column);
        } else {
          transposedBlock(left, right, start, startStride, out, row, column);
        }
      }
    }
  }

  /** Computes six rows of two vectors. */
  private static void wideBlock(
      Matrix left, Matrix right, float[] start, int startStride, Matrix out, int row, int column) {
    int from = row * startStride + column;
    FloatVector sum0Low = fromArray(FLOATS, start, from);
    FloatVector sum0High = fromArray(FLOATS, start, from + LANES);
    FloatVector sum1Low = fromArray(FLOATS, start, from + startStride);
    FloatVector sum1High = fromArray(FLOATS, start, from + startStride + LANES);
    FloatVector sum2Low = fromArray(FLOATS, start, from + 2 * startStride);
    FloatVector sum2High = fromArray(FLOATS, start, from + 2 * startStride + LANES);
    FloatVector sum3Low = fromArray(FLOATS, start, from + 3 * startStride);
    FloatVector sum3High = fromArray(FLOATS, start, from + 3 * startStride + LANES);
    FloatVector sum4Low = fromArray(FLOATS, start, from + 4 * startStride);
    FloatVector sum4High = fromArray(FLOATS, start, from + 4 * startStride + LANES);
    FloatVector sum5Low = fromArray(FLOATS, start, from + 5 * startStride);
    FloatVector sum5High = fromArray(FLOATS, start, from + 5 * startStride + LANES);
    float[] factors = left.values;
    float[] terms = right.values;
    int down = left.rowStride;
    int stride = out.rowStride;
    int end = row * down + right.rows;
    for (int at = row * down, term = column; at < end; at++, term += stride) {
      FloatVector low = fromArray(FLOATS, terms, term);
      FloatVector high = fromArray(FLOATS, terms, term + LANES);
      FloatVector factor = broadcast(FLOATS, factors[at]);
      sum0Low = low.fma(factor, sum0Low);
      sum0High = high.fma(factor, sum0High);
      factor = broadcast(FLOATS, factors[at + down]);
      sum1Low = low.fma(factor, sum1Low);
      sum1High = high.fma(factor, sum1High);
      factor = broadcast(FLOATS, factors[at + 2 * down]);
      sum2Low = low.fma(factor, sum2Low);
      sum2High = high.fma(factor, sum2High);
      factor = broadcast(FLOATS, factors[at + 3 * down]);
      sum3Low = low.fma(factor, sum3Low);
      sum3High = high.fma(factor, sum3High);
      factor = broadcast(FLOATS, factors[at + 4 * down]);
      sum4Low = low.fma(factor, sum4Low);
      sum4High = high.fma(factor, sum4High);
      factor = broadcast(FLOATS, factors[at + 5 * down]);
      sum5Low = low.fma(factor, sum5Low);
      sum5High = high.fma(factor, sum5High);
    }
    int to = row * stride + column;
    sum0Low.intoArray(out.values, to);
    sum0High.intoArray(out.values, to + LANES);
    sum1Low.intoArray(out.values, to + stride);
    sum1High.intoArray(out.values, to + stride + LANES);
    sum2Low.intoArray(out.values, to + 2 * stride);
    sum2High.intoArray(out.values, to + 2 * stride + LANES);
    sum3Low.intoArray(out.values, to + 3 * stride);
    sum3High.intoArray(out.values, to + 3 * stride + LANES);
    sum4Low.intoArray(out.values, to + 4 * stride);
    sum4High.intoArray(out.values, to + 4 * stride + LANES);
    sum5Low.intoArray(out.values, to + 5 * stride);
    sum5High.intoArray(out.values, to + 5 * stride + LANES);
  }

  /**
   * The same for a transposed left factor. Each having a stride of one that the JIT can see saves
   * most range checks, and a quarter of the time.
   */
  private static void transposedBlock(
      Matrix left, Matrix right, float[] start, int startStride, Matrix out, int row, int column) {
    int from = row * startStride + column;
    FloatVector sum0Low = fromArray(FLOATS, start, from);
    FloatVector sum0High = fromArray(FLOATS, start, from + LANES);
    FloatVector sum1Low = fromArray(FLOATS, start, from + startStride);
    FloatVector sum1High = fromArray(FLOATS, start, from + startStride + LANES);
    FloatVector sum2Low = fromArray(FLOATS, start, from + 2 * startStride);
    FloatVector sum2High = fromArray(FLOATS, start, from + 2 * startStride + LANES);
    FloatVector sum3Low = fromArray(FLOATS, start, from + 3 * startStride);
    FloatVector sum3High = fromArray(FLOATS, start, from + 3 * startStride + LANES);
    FloatVector sum4Low = fromArray(FLOATS, start, from + 4 * startStride);
    FloatVector sum4High = fromArray(FLOATS, start, from + 4 * startStride + LANES);
    FloatVector sum5Low = fromArray(FLOATS, start, from + 5 * startStride);
    FloatVector sum5High = fromArray(FLOATS, start, from + 5 * startStride + LANES);
    float[] factors = left.values;
    float[] terms = right.values;
    int stride = out.rowStride;
    int end = right.rows * stride;
    for (int term = column, at = row; term < end; term += stride, at += left.columnStride) {
      FloatVector low = fromArray(FLOATS, terms, term);
      FloatVector high = fromArray(FLOATS, terms, term + LANES);
      FloatVector factor = broadcast(FLOATS, factors[at]);
      sum0Low = low.fma(factor, sum0Low);
      sum0High = high.fma(factor, sum0High);
      factor = broadcast(FLOATS, factors[at + 1]);
      sum1Low = low.fma(factor, sum1Low);
      sum1High = high.fma(factor, sum1High);
      factor = broadcast(FLOATS, factors[at + 2]);
      sum2Low = low.fma(factor, sum2Low);
      sum2High = high.fma(factor, sum2High);
      factor = broadcast(FLOATS, factors[at + 3]);
      sum3Low = low.fma(factor, sum3Low);
      sum3High = high.fma(factor, sum3High);
      factor = broadcast(FLOATS, factors[at + 4]);
      sum4Low = low.fma(factor, sum4Low);
      sum4High = high.fma(factor, sum4High);
      factor = broadcast(FLOATS, factors[at + 5]);
      sum5Low = low.fma(factor, sum5Low);
      sum5High = high.fma(factor, sum5High);
    }
    int to = row * stride + column;
    sum0Low.intoArray(out.values, to);
    sum0High.intoArray(out.values, to + LANES);
    sum1Low.intoArray(out.values, to + stride);
    sum1High.intoArray(out.values, to + stride + LANES);
    sum2Low.intoArray(out.values, to + 2 * stride);
    sum2High.intoArray(out.values, to + 2 * stride + LANES);
    sum3Low.intoArray(out.values, to + 3 * stride);
    sum3High.intoArray(out.values, to + 3 * stride + LANES);
    sum4Low.intoArray(out.values, to + 4 * stride);
    sum4High.intoArray(out.values, to + 4 * stride + LANES);
    sum5Low.intoArray(out.values, to + 5 * stride);
    sum5High.intoArray(out.values, to + 5 * stride + LANES);
  }

  /** Computes six rows of one vector. */
  private static void narrowBlock(
      Matrix left, Matrix right, float[] start, int startStride, Matrix out, int row, int column) {
    int from = row * startStride + column;
    FloatVector sum0 = fromArray(FLOATS, start, from);
    FloatVector sum1 = fromArray(FLOATS, start, from + startStride);
    FloatVector sum2 = fromArray(FLOATS, start, from + 2 * startStride);
    FloatVector sum3 = fromArray(FLOATS, start, from + 3 * startStride);
    FloatVector sum4 = fromArray(FLOATS, start, from + 4 * startStride);
    FloatVector sum5 = fromArray(FLOATS, start, from + 5 * startStride);
    float[] factors = left.values;
    float[] terms = right.values;
    int down = left.rowStride;
    int stride = out.rowStride;
    int end = right.rows * stride;
    for (int term = column, at = row * down; term < end; term += stride, at += left.columnStride) {
      FloatVector vector = fromArray(FLOATS, terms, term);
      sum0 = vector.fma(broadcast(FLOATS, factors[at]), sum0);
      sum1 = vector.fma(broadcast(FLOATS, factors[at + down]), sum1);
      sum2 = vector.fma(broadcast(FLOATS, factors[at + 2 * down]), sum2);
      sum3 = vector.fma(broadcast(FLOATS, factors[at + 3 * down]), sum3);
      sum4 = vector.fma(broadcast(FLOATS, factors[at + 4 * down]), sum4);
      sum5 = vector.fma(broadcast(FLOATS, factors[at + 5 * down]), sum5);
    }
    int to = row * stride + column;
    sum0.intoArray(out.values, to);
    sum1.intoArray(out.values, to + stride);
    sum2.intoArray(out.values, to + 2 * stride);
    sum3.intoArray(out.values, to + 3 * stride);
    sum4.intoArray(out.values, to + 4 * stride);
    sum5.intoArray(out.values, to + 5 * stride);
  }

  @Override
  public void rectify(float[] values, int length) {
    FloatVector zero = FloatVector.zero(FLOATS);
    for (int i = 0; i < length; i += LANES) {
      FloatVector value = fromArray(FLOATS, values, i);
      value.blend(zero, value.lt(zero)).intoArray(values, i);
    }
  }

  @Override
  public void gate(Matrix matrix, float[] rectified, float[] sums) {
    FloatVector zero = FloatVector.zero(FLOATS);
    float[] values = matrix.values;
    int stride = matrix.rowStride;
    int end = matrix.rows * stride;
    for (int column = 0; column < matrix.columns; column += LANES) {
      FloatVector sum = fromArray(FLOATS, sums, column);
      for (int i = column; i < end; i += stride) {
        FloatVector passed =
            fromArray(FLOATS, values, i).blend(zero, fromArray(FLOATS, rectified, i).eq(zero));
        passed.intoArray(values, i);
        sum = sum.add(passed);
      }
      sum.intoArray(sums, column);
    }
  }
}
