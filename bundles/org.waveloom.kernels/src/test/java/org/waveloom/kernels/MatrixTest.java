package org.waveloom.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "7, 5, 17", "13, 2, 48", "16, 33, 6"})
  void productsMeetTheirDefinitionAtAnyShape(int rows, int terms, int columns) {
    Matrix left = random(terms, rows, 1).transposed();
    Matrix right = random(terms, columns, 2);
    Matrix bias = random(1, columns, 3);
    Matrix out = random(rows, columns, 4);
    out.setProduct(left, right, bias);
    out.addProduct(left, right);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double expected = bias.get(0, column);
        for (int term = 0; term < terms; term++) {
          expected += 2.0 * left.get(row, term) * right.get(term, column);
        }
        assertEquals(expected, out.get(row, column), 1e-6 * terms);
      }
    }
  }

  @Test
  void vectorLoopsGiveTheBitsOfScalarLoops() {
    assumeTrue(Simd.available());
    assertArrayEquals(layer(new ScalarMatrixLoops()), layer(new VectorMatrixLoops()));
  }

  @Test
  void factorsThatDoNotFitAreRefused() {
    Matrix out = random(2, 2, 1);
    assertThrows(
        IllegalArgumentException.class, () -> out.addProduct(random(2, 3, 1), random(2, 2, 1)));
    assertThrows(IllegalArgumentException.class, () -> out.addProduct(out, random(2, 2, 1)));
  }

  private static float[][] layer(MatrixLoops loops) {
    Matrix out = random(11, 40, 1);
    Matrix slopes = random(11, 40, 2);
    Matrix sums = random(1, 40, 3);
    loops.multiply(random(11, 9, 4), random(9, 40, 5), sums.values, 0, out);
    loops.rectify(out.values, out.rows * out.rowStride);
    loops.gate(slopes, out.values, sums.values);
    float[][] entries = {new float[440], new float[440], new float[40]};
    out.addAllTo(entries[0]);
    slopes.addAllTo(entries[1]);
    sums.addAllTo(entries[2]);
    return entries;
  }

  /** The padding is not a number, so that it spoils any entry that it reaches. */
  private static Matrix random(int rows, int columns, int seed) {
    int stride = (columns + 15) / 16 * 16;
    Matrix matrix = new Matrix(new float[(rows + 6) * stride], rows, columns, stride, 1);
    Arrays.fill(matrix.values, Float.NaN);
    Random random = new Random(seed);
    for (int i = 0; i < rows * columns; i++) {
      matrix.set(i / columns, i % columns, random.nextFloat(-1, 1));
    }
    return matrix;
  }
}
