package org.waveloom.kernels;

import static org.waveloom.kernels.MatrixLoops.BLOCK_ROWS;

import java.util.Arrays;
import org.waveloom.api.Frame;

/**
 * A matrix in one of a frame's buffers, with the operations of a neural network. Each entry of a
 * product adds its terms in order, so every processor gives the same bits. Products are fastest
 * when all three matrices together fit the first-level cache.
 */
public final class Matrix {
  private static final MatrixLoops LOOPS =
      Simd.available() ? new VectorMatrixLoops() : new ScalarMatrixLoops();

  // The values are padded to whole blocks, so no loop has a ragged edge. Padding reaches no entry.
  final float[] values;
  final int rows;
  final int columns;
  final int rowStride;
  final int columnStride;

  Matrix(float[] values, int rows, int columns, int rowStride, int columnStride) {
    this.values = values;
    this.rows = rows;
    this.columns = columns;
    this.rowStride = rowStride;
    this.columnStride = columnStride;
  }

  /** Returns a matrix with arbitrary entries. */
  public static Matrix blank(int rows, int columns, Frame frame) {
    int stride = roundUp(columns, MatrixLoops.BLOCK_COLUMNS);
    float[] values = frame.floats(roundUp(rows, BLOCK_ROWS) * stride + BLOCK_ROWS);
    return new Matrix(values, rows, columns, stride, 1);
  }

  /** Returns a matrix of zeros. */
  public static Matrix zeros(int rows, int columns, Frame frame) {
    Matrix zeros = blank(rows, columns, frame);
    Arrays.fill(zeros.values, 0);
    return zeros;
  }

  private static int roundUp(int size, int block) {
    return (size + block - 1) / block * block;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns an entry. */
  public float get(int row, int column) {
    return values[row * rowStride + column * columnStride];
  }

  /** Sets an entry. */
  public void set(int row, int column, float value) {
    values[row * rowStride + column * columnStride] = value;
  }

  /** Sets the entries from an array that lists them row by row. */
  public void setAll(float[] entries) {
    require(entries.length == rows * columns, "setAll");
    for (int row = 0; row < rows; row++) {
      if (columnStride == 1) {
        System.arraycopy(entries, row * columns, values, row * rowStride, columns);
      } else {
        scatter(entries, row * columns, row * rowStride);
      }
    }
  }

  private void scatter(float[] entries, int from, int to) {
    for (int column = 0; column < columns; column++) {
      values[to + column * columnStride] = entries[from + column];
    }
  }

  /** Adds the entries to an array that lists them row by row. */
  public void addAllTo(float[] entries) {
    require(entries.length == rows * columns, "addAllTo");
    if (columnStride == 1 && rowStride == columns) {
      Elementwise.add(values, entries, entries.length);
      return;
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        entries[row * columns + column] += get(row, column);
      }
    }
  }

  /** Returns a view of the first rows. */
  public Matrix top(int count) {
    require(count <= rows, "top");
    return count == rows ? this : new Matrix(values, count, columns, rowStride, columnStride);
  }

  /** Returns a transposed view, for access to entries and as the left factor of a product. */
  public Matrix transposed() {
    return new Matrix(values, columns, rows, columnStride, rowStride);
  }

  /** Sets this matrix to left × right, plus the first row of {@code bias} in every row. */
  public void setProduct(Matrix left, Matrix right, Matrix bias) {
    requireFactors(left, right);
    require(isAsWideAs(bias), "setProduct");
    LOOPS.multiply(left, right, bias.values, 0, this);
  }

  /** Adds left × right to this matrix. */
  public void addProduct(Matrix left, Matrix right) {
    requireFactors(left, right);
    LOOPS.multiply(left, right, values, rowStride, this);
  }

  /** Sets the negative entries to zero. */
  public void rectify() {
    require(columnStride == 1, "rectify");
    LOOPS.rectify(values, rows * rowStride);
  }

  /**
   * Sets the entries to zero where those of {@code rectified} are, which is the adjoint of {@link
   * #rectify}, and then adds every row to the first row of {@code sums}.
   */
  public void gate(Matrix rectified, Matrix sums) {
    require(isAsWideAs(rectified) && rectified.rows == rows && isAsWideAs(sums), "gate");
    LOOPS.gate(this, rectified.values, sums.values);
  }

  private void requireFactors(Matrix left, Matrix right) {
    require(left.rows == rows && left.columns == right.rows && isAsWideAs(right), "a product");
    require(left.values != values && right.values != values, "a product in place");
  }

  private boolean isAsWideAs(Matrix other) {
    return columns == other.columns && columnStride == 1 && other.columnStride == 1;
  }

  private void require(boolean fit, String operation) {
    if (!fit) {
      throw new IllegalArgumentException(
          "the operands of " + operation + " do not fit a " + rows + " x " + columns + " matrix");
    }
  }
}
