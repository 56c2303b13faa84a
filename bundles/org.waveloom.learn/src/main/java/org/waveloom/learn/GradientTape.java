package org.waveloom.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Buffers;

/** One worker's tape. Until something is watched, it tracks nothing and costs nothing. */
public final class GradientTape implements Tape {
  private final Buffers buffers;
  private final Set<float[]> tracked = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<float[], float[]> gradients = new IdentityHashMap<>();
  private final List<Operation> operations = new ArrayList<>();

  private record Operation(float[][] outputs, Runnable adjoint) {}

  /** Creates a tape whose gradients live in these buffers, until they are recycled. */
  public GradientTape(Buffers buffers) {
    this.buffers = buffers;
  }

  /** Tracks values that are being learned. */
  public void watch(float[] values) {
    tracked.add(values);
  }

  @Override
  public boolean tracks(float[] values) {
    return !tracked.isEmpty() && tracked.contains(values);
  }

  @Override
  public void record(float[][] outputs, Runnable adjoint) {
    Collections.addAll(tracked, outputs);
    operations.add(new Operation(outputs, adjoint));
  }

  @Override
  public float[] gradient(float[] values) {
    return gradients.computeIfAbsent(values, key -> zeros(key.length));
  }

  private float[] zeros(int length) {
    float[] zeros = buffers.floats(length);
    Arrays.fill(zeros, 0);
    return zeros;
  }

  /**
   * Runs the adjoints, last first, after the caller has set the gradient of the loss. Operations
   * that the loss does not depend on are skipped.
   */
  public void backward() {
    for (int i = operations.size() - 1; i >= 0; i--) {
      Operation operation = operations.get(i);
      if (Arrays.stream(operation.outputs()).anyMatch(gradients::containsKey)) {
        operation.adjoint().run();
      }
    }
  }

  /** Forgets everything, also what was watched. */
  public void clear() {
    if (!tracked.isEmpty() || !gradients.isEmpty()) {
      tracked.clear();
      gradients.clear();
      operations.clear();
    }
  }
}
