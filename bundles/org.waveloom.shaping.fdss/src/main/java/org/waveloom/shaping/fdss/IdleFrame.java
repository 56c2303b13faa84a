package org.waveloom.shaping.fdss;

import java.util.OptionalDouble;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Buffers;
import org.waveloom.kernels.RandomStreams;
import org.waveloom.learn.GradientTape;

/** A frame in which to look at a window outside a run. Nothing is tracked. */
record IdleFrame(
    Buffers buffers,
    Tape tape,
    RandomStream random,
    long index,
    double noiseVariance,
    OptionalDouble training)
    implements Frame {
  IdleFrame() {
    this(
        new Buffers(),
        new GradientTape(new Buffers()),
        RandomStreams.open(0),
        0,
        0,
        OptionalDouble.empty());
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
