package org.waveloom.shaping.fir;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.waveloom.api.Signal;
import org.waveloom.benchmarks.Loop;

/** A filter of 129 real taps, for one complex sample of a backhaul frame with its pilots. */
@OperationsPerInvocation(FirBenchmark.LENGTH)
public class FirBenchmark extends Loop {
  static final int LENGTH = 8000;

  private final float[] taps = uniform(129, -1, 1);
  private final Polyphase polyphase = new Polyphase(1, BandProduct.fastest());
  private final OverlapSave blocks = new OverlapSave(taps);
  private final Signal in = signal(LENGTH);
  private final Signal out = signal(LENGTH);

  /** {@link VectorBandProduct}. */
  @Benchmark
  public void direct() {
    System.arraycopy(polyphase.interpolate(in.re(), taps), 0, out.re(), 0, LENGTH);
    System.arraycopy(polyphase.interpolate(in.im(), taps), 0, out.im(), 0, LENGTH);
  }

  @Benchmark
  public void byFft() {
    blocks.convolve(in, 0, out);
  }
}
