package org.waveloom.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** {@link VectorArrayLoops} and {@link VectorMath}, for one element. */
@OperationsPerInvocation(ArrayLoops.CHUNK)
public class ArrayBenchmark extends Loop {
  private static final int LENGTH = ArrayLoops.CHUNK;

  private final ArrayLoops loops = ArrayLoops.fastest();
  private final float[] first = uniform(LENGTH, 0.1, 3);
  private final float[] second = uniform(LENGTH, -3, 3);
  private final Signal in = signal(LENGTH);
  private final Signal out = signal(LENGTH);
  private final float[] sums = new float[2 * LENGTH];

  @Benchmark
  public void exp() {
    loops.exp(second, out.re(), 0, LENGTH);
  }

  @Benchmark
  public void log() {
    loops.log(first, out.re(), 0, LENGTH);
  }

  @Benchmark
  public void atan2() {
    loops.atan2(in.im(), in.re(), out.re(), 0, LENGTH);
  }

  @Benchmark
  public void sincos() {
    loops.sincos(second, out.im(), out.re(), 0, LENGTH);
  }

  @Benchmark
  public void dot() {
    loops.dot(first, second, sums, 0, LENGTH);
  }

  @Benchmark
  public void sum() {
    loops.sum(first, sums, 0, LENGTH);
  }

  @Benchmark
  public void turn() {
    loops.turn(in, first, second, 1, out, 0, LENGTH);
  }

  @Benchmark
  public void addTurned() {
    loops.addTurned(in, first, second, 1, out, 0, LENGTH);
  }

  @Benchmark
  public void unfold() {
    loops.unfold(first, 1, sums, 0, LENGTH, 0, LENGTH);
  }
}
