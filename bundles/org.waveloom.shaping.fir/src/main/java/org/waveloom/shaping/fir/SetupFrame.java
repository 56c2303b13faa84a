package org.waveloom.shaping.fir;

import java.util.OptionalDouble;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;
import org.waveloom.kernels.RandomStreams;

/** A frame for asking a shaping for its pulse outside a run. Its tape tracks nothing. */
final class SetupFrame implements Frame, Tape {
  private final RandomStream random = RandomStreams.open(0);

  @Override
  public OptionalDouble training() {
    return OptionalDouble.empty();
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
  public Tape tape() {
    return this;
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

  @Override
  public boolean tracks(float[] values) {
    return false;
  }

  @Override
  public void record(float[][] outputs, Runnable adjoint) {}

  @Override
  public float[] gradient(float[] values) {
    return new float[values.length];
  }
}
