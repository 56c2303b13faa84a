package org.waveloom.testing;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.kernels.Buffers;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.learn.GradientTape;

/** A frame whose buffers start as garbage, so that a block which trusts their contents fails. */
public final class TestFrame implements Frame {
  /** What a buffer of floats holds at first: a NaN whose bits no computation gives by itself. */
  public static final float UNWRITTEN = Float.intBitsToFloat(0x7fc0dead);

  public OptionalDouble training = OptionalDouble.empty();

  private final long index;
  private final double noiseVariance;
  private final RandomStream random;
  private final GradientTape tape = new GradientTape(new Buffers());

  /** Creates a frame; equal indices give equal random numbers. */
  public TestFrame(long index, double noiseVariance) {
    this.index = index;
    this.noiseVariance = noiseVariance;
    this.random = RandomStreams.open(RandomStreams.address(1, index));
  }

  /** Creates a frame with no swept noise. */
  public TestFrame(long index) {
    this(index, 0);
  }

  @Override
  public OptionalDouble training() {
    return training;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public RandomStream random() {
    return random;
  }

  @Override
  public double noiseVariance() {
    return noiseVariance;
  }

  @Override
  public GradientTape tape() {
    return tape;
  }

  @Override
  public float[] floats(int length) {
    float[] values = new float[length];
    Arrays.fill(values, UNWRITTEN);
    return values;
  }

  @Override
  public int[] ints(int length) {
    int[] values = new int[length];
    Arrays.fill(values, Integer.MIN_VALUE);
    return values;
  }

  @Override
  public byte[] bytes(int length) {
    byte[] values = new byte[length];
    Arrays.fill(values, Byte.MIN_VALUE);
    return values;
  }
}
