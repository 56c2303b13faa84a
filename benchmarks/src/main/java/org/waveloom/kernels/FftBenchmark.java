package org.waveloom.kernels;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;
import org.waveloom.benchmarks.Loop;

/** {@link TwoFactorFft} and {@link VectorFft}, for one transform. */
@Warmup(time = 600, timeUnit = MILLISECONDS)
public class FftBenchmark extends Loop {
  private final Runnable small = transform(336);
  private final Runnable medium = transform(1024);
  private final Runnable large = transform(16_384);

  /** Zeros stay zeros, whereas other numbers would overflow within a few transforms. */
  private static Runnable transform(int length) {
    Fft fft = new Fft(length);
    float[] re = new float[length];
    float[] im = new float[length];
    return () -> fft.forward(re, im);
  }

  @Benchmark
  public void of336() {
    small.run();
  }

  @Benchmark
  public void of1024() {
    medium.run();
  }

  @Benchmark
  public void of16384() {
    large.run();
  }
}
