package org.waveloom.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** {@link VectorTikhonovLoops}, for one symbol and point. */
@OperationsPerInvocation(TikhonovBenchmark.WIDTH * TikhonovBenchmark.POINTS)
public class TikhonovBenchmark extends Loop {
  static final int WIDTH = 64;
  static final int POINTS = 8;

  private final TikhonovLoops loops =
      Simd.available() ? new VectorTikhonovLoops() : new ScalarTikhonovLoops();
  private final Signal symbols = signal(WIDTH);
  private final Signal points = signal(POINTS);
  private final TikhonovLoops.Tile tile =
      new TikhonovLoops.Tile(
          symbols.re(),
          symbols.im(),
          uniform(WIDTH, 100, 900),
          points.re(),
          points.im(),
          new float[POINTS],
          100);
  private final float[] costs = new float[POINTS * WIDTH];
  private final float[] spreads = uniform(POINTS * WIDTH, 0, 9);

  @Benchmark
  public void distances() {
    loops.distances(tile, 0, POINTS, costs, spreads);
  }

  @Benchmark
  public void combine() {
    loops.combine(spreads, costs, 0);
  }
}
