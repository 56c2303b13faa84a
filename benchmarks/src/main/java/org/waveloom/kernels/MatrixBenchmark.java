package org.waveloom.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.waveloom.benchmarks.Loop;

/** {@link VectorMatrixLoops}, for a layer of 64 by 64 weights and 48 symbols. */
public class MatrixBenchmark extends Loop {
  private static final int SYMBOLS = 48;
  private static final int UNITS = 64;

  private final Matrix in = matrix(SYMBOLS);
  private final Matrix weights = matrix(UNITS);
  private final Matrix bias = matrix(1);
  private final Matrix out = matrix(SYMBOLS);

  private Matrix matrix(int rows) {
    float[] padded = uniform((rows + MatrixLoops.BLOCK_ROWS) * UNITS, -1, 1);
    return new Matrix(padded, rows, UNITS, UNITS, 1);
  }

  @Benchmark
  public void multiply() {
    out.setProduct(in, weights, bias);
  }

  @Benchmark
  public void rectify() {
    out.rectify();
  }

  @Benchmark
  public void gate() {
    out.gate(in, bias);
  }
}
