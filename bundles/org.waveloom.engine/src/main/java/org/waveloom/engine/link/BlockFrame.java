package org.waveloom.engine.link;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.waveloom.api.Frame;
import org.waveloom.api.RandomStream;
import org.waveloom.api.Tape;
import org.waveloom.kernels.RandomStreams;

/** The workspace's present frame, as one role sees it. */
final class BlockFrame implements Frame {
  private final Workspace workspace;
  private final DoubleSupplier noiseVariance;
  private final Memo<RandomStream> random;

  BlockFrame(Workspace workspace, String role, DoubleSupplier noiseVariance) {
    this.workspace = workspace;
    this.noiseVariance = noiseVariance;
    long part = RandomStreams.address(0, role);
    this.random =
        new Memo<>(
            workspace, () -> RandomStreams.open(RandomStreams.address(workspace.address(), part)));
  }

  @Override
  public OptionalDouble training() {
    return workspace.training();
  }

  @Override
  public long index() {
    return workspace.index();
  }

  @Override
  public RandomStream random() {
    return random.get();
  }

  @Override
  public double noiseVariance() {
    return noiseVariance.getAsDouble();
  }

  @Override
  public Tape tape() {
    return workspace.guardedTape();
  }

  @Override
  public float[] floats(int length) {
    return workspace.buffers().floats(length);
  }

  @Override
  public int[] ints(int length) {
    return workspace.buffers().ints(length);
  }

  @Override
  public byte[] bytes(int length) {
    return workspace.buffers().bytes(length);
  }
}
