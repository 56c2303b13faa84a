package org.waveloom.learn;

import java.util.OptionalDouble;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Buffers;
import org.waveloom.kernels.RandomStreams;

/**
 * A frame outside any run, in which a block evaluates itself for a plot or a file. It has no noise
 * and tracks nothing, and its buffers may be kept.
 */
public final class DetachedFrame implements Frame {
  private final Tape tape = new GradientTape(new Buffers());
  private final RandomStream random = RandomStreams.open(0);

  /** Creates a frame. */
  public DetachedFrame() {}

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
    return new float[length];
  }

  @Override
  public int[] ints(int length) {
    return new int[length];
  }

  @Override
  public byte[] bytes(int length) {
    return new byte[length];
  }
}
