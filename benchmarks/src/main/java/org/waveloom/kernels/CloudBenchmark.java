package org.waveloom.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** {@link VectorCloudLoops}, for one symbol and point. */
@OperationsPerInvocation(CloudBenchmark.WIDTH)
public class CloudBenchmark extends Loop {
  static final int WIDTH = 256;

  private final CloudLoops loops =
      Simd.available() ? new VectorCloudLoops() : new ScalarCloudLoops();
  private final float[] re = uniform(WIDTH, -3, 3);
  private final float[] im = uniform(WIDTH, -3, 3);
  private final float[] table = uniform(CloudLoops.FIELDS, -2, 2);
  private final float[] slopes = uniform(WIDTH, -1, 1);
  private final float[] row = new float[WIDTH];
  private final float[] moments = new float[CloudLoops.MOMENTS];
  private final Signal gradient = signal(WIDTH);

  @Benchmark
  public void nearest() {
    loops.nearest(im, 2.5f, row);
  }

  @Benchmark
  public void costs() {
    loops.costs(re, im, table, 0, row);
  }

  @Benchmark
  public void uprightCosts() {
    loops.uprightCosts(re, im, table, 0, row);
  }

  @Benchmark
  public void axisCosts() {
    loops.axisCosts(re, CloudLoops.CENTRE_RE, CloudLoops.ALONG_RE, table, 0, row);
  }

  @Benchmark
  public void pull() {
    loops.pull(re, im, table, 0, slopes, moments, gradient);
  }
}
