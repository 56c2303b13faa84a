package org.waveloom.demapper.neural;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.benchmarks.Loop;

/** {@link VectorSparseLoops}, for one symbol and a unit of 12 weights. */
@OperationsPerInvocation(SparseLoops.TILE)
public class SparseBenchmark extends Loop {
  private static final int WEIGHTS = 12;
  private static final int INPUTS = 32;

  private final SparseLoops loops = SparseLoops.fastest();
  private final float[] weights = uniform(WEIGHTS, -1, 1);
  private final int[] sources =
      Arrays.stream(integers(WEIGHTS, INPUTS)).map(unit -> unit * SparseLoops.TILE).toArray();
  private final float[] levels = uniform((INPUTS + 1) * SparseLoops.TILE, 0, 1);

  @Benchmark
  public void unit() {
    loops.unit(weights, sources, 0, WEIGHTS, 0, 0, levels, INPUTS * SparseLoops.TILE, 0);
  }
}
