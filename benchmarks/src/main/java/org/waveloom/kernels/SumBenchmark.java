package org.waveloom.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.benchmarks.Loop;

/** {@link VectorSumLoops}, for one column of a tile. */
@OperationsPerInvocation(SumBenchmark.WIDTH)
public class SumBenchmark extends Loop {
  static final int WIDTH = 256;
  private static final int ROWS = 5;

  private final SumLoops loops = LabelSums.LOOPS;
  private final SumLoops.Sum two = new SumLoops.Sum(0, 2, WIDTH, 4 * WIDTH);
  private final SumLoops.Sum four = new SumLoops.Sum(0, 4, WIDTH, 4 * WIDTH);
  private final float[] costs = uniform(ROWS * WIDTH, 0, 20);
  private final float[] mantissas = uniform(ROWS * WIDTH, 1, 2);
  private final float[] slopes = uniform(ROWS * WIDTH, -1, 1);
  private final float[] ratios = uniform(WIDTH, 1, 2);
  private final SumLoops.Rows totals = new SumLoops.Rows(costs, mantissas, WIDTH);
  private final SumLoops.Rows rates =
      new SumLoops.Rows(new float[ROWS * WIDTH], uniform(ROWS * WIDTH, 1, 2), WIDTH);

  /** Makes the costs whole numbers, as the later loops find them. */
  public SumBenchmark() {
    loops.split(costs, mantissas, 0, costs.length);
    loops.least(four, costs);
  }

  @Benchmark
  public void split() {
    loops.split(costs, mantissas, 0, WIDTH);
  }

  @Benchmark
  public void least() {
    loops.least(four, costs);
  }

  @Benchmark
  public void addTwo() {
    loops.addTwo(two, costs, mantissas);
  }

  @Benchmark
  public void addFour() {
    loops.addFour(four, costs, mantissas);
  }

  @Benchmark
  public void ratio() {
    loops.ratio(mantissas, 0, ratios, 0, WIDTH);
  }

  @Benchmark
  public void llr() {
    loops.llr(costs, 0, ratios, 0, WIDTH);
  }

  @Benchmark
  public void negate() {
    loops.negate(slopes, 0, WIDTH);
  }

  @Benchmark
  public void branch() {
    loops.branch(rates, 0, 1, totals, 0, slopes, 0);
  }

  @Benchmark
  public void spread() {
    loops.spread(costs, 0, rates, 0, 1, 1, slopes);
  }

  @Benchmark
  public void route() {
    loops.route(four, costs, slopes);
  }
}
