package org.waveloom.kernels;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** {@link VectorGenerator} behind a stream, for one word, bit or complex sample. */
@OperationsPerInvocation(RandomBenchmark.LENGTH)
public class RandomBenchmark extends Loop {
  static final int LENGTH = 4096;

  private final RandomStream stream = RandomStreams.open(1);
  private final int[] words = new int[LENGTH];
  private final byte[] bits = new byte[LENGTH];
  private final Signal noise = signal(LENGTH);

  @Benchmark
  public void words() {
    stream.words(words);
  }

  @Benchmark
  public void bits() {
    stream.bits(bits);
  }

  @Benchmark
  public void complexNoise() {
    stream.gaussians(noise.re());
    stream.gaussians(noise.im());
  }
}
