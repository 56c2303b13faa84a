package org.waveloom.recovery.bps;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** {@link VectorSearchLoops}, for one symbol and test phase, with 64 points. */
@OperationsPerInvocation(SearchBenchmark.LENGTH)
public class SearchBenchmark extends Loop {
  static final int LENGTH = 512;

  private final SearchLoops loops = SearchLoops.FASTEST;
  private final Signal symbols = signal(LENGTH);
  private final float[] terms = uniform(3 * 64, 0, 1);
  private final float[] costs = uniform(LENGTH, 0, 1);
  private final float[] far = uniform(2 * LENGTH, 0, 1);
  private final float[] least = uniform(LENGTH, 0, 1);
  private final float[] out = new float[LENGTH];

  @Benchmark
  public void nearest() {
    loops.nearest(symbols.re(), symbols.im(), terms, out, 0, LENGTH);
  }

  @Benchmark
  public void addShifted() {
    loops.addShifted(costs, far, 128, out, 0, LENGTH);
  }

  @Benchmark
  public void keepLeast() {
    loops.keepLeast(costs, 1, least, out, 0);
  }
}
