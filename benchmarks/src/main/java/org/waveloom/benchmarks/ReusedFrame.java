package org.waveloom.benchmarks;

import java.util.OptionalDouble;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Buffers;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.learn.GradientTape;

/** A frame whose buffers are handed out again, as a worker's are. */
public final class ReusedFrame implements Frame {
  private final Buffers buffers = new Buffers();
  private final Tape tape = new GradientTape(buffers);
  private final RandomStream random = RandomStreams.open(1);

  /** Takes its buffers back, and returns itself. */
  public Frame next() {
    buffers.recycle();
    return this;
  }

  @Override
  public long index() {
    return 0;
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public double noiseVariance() {
    return 0;
  }

  @Override
  public OptionalDouble training() {
    return OptionalDouble.empty();
  }

  @Override
  public Tape tape() {
    return tape;
  }

  @Override
  public float[] floats(int length) {
    return buffers.floats(length);
  }

  @Override
  public int[] ints(int length) {
    return buffers.ints(length);
  }

  @Override
  public byte[] bytes(int length) {
    return buffers.bytes(length);
  }
}
