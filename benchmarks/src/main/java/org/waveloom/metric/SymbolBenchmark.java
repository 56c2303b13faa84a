package org.waveloom.metric;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** {@link VectorSymbolLoops}, for one symbol of 64 points or one of its bits. */
@OperationsPerInvocation(SymbolBenchmark.LENGTH)
public class SymbolBenchmark extends Loop {
  static final int LENGTH = 1024;

  private final SymbolLoops loops = SymbolLoops.fastest();
  private final Signal symbols = signal(LENGTH);
  private final Signal points = signal(64);
  private final int[] labels = integers(LENGTH, 64);
  private final float[] llrs = uniform(LENGTH, -9, 9);
  private final float[] odds = uniform(LENGTH, 0, 1);
  private final float[] sums = new float[LENGTH];
  private final float[] factors = new float[LENGTH];

  /** No symbol is wrong, so none ends its search early. */
  @Benchmark
  public int countNearerToAnother() {
    return loops.countNearerToAnother(symbols, symbols, points, 0);
  }

  @Benchmark
  public void addCrossEntropy() {
    loops.addCrossEntropy(llrs, odds, labels, 0, sums, factors, 0);
  }

  @Benchmark
  public void addCrossEntropySlope() {
    loops.addCrossEntropySlope(llrs, odds, labels, 0, 1, sums, 0);
  }
}
