package org.waveloom.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Records how a frame was computed, so that training can run it backwards.
 *
 * <p>Any {@code float[]} can be tracked. A differentiable block computes its output as always. If
 * the tape tracks one of its inputs, it then records an adjoint, which reads the gradient of the
 * output and <em>adds</em> to the gradients of the inputs:
 *
 * <pre>{@code
 * if (tape.tracks(in)) {
 *   tape.record(out, () -> {
 *     float[] from = tape.gradient(out);
 *     float[] to = tape.gradient(in);
 *     for (int i = 0; i < to.length; i++) {
 *       to[i] += 2 * in[i] * from[i]; // out[i] = in[i] * in[i]
 *     }
 *   });
 * }
 * }</pre>
 *
 * <p>Real and imaginary parts are separate real variables. Tracked arrays must not change.
 */
@ProviderType
public interface Tape {
  /** Tells whether these values depend on something that is being learned. */
  boolean tracks(float[] values);

  /** Tells whether a signal depends on something that is being learned. */
  default boolean tracks(Signal signal) {
    return tracks(signal.re()) || tracks(signal.im());
  }

  /** Tells whether a constellation's points or probabilities are being learned. */
  default boolean tracks(Constellation constellation) {
    return tracks(constellation.points()) || tracks(constellation.probabilities());
  }

  /** Tracks the outputs of an operation, and records its adjoint. */
  void record(float[][] outputs, Runnable adjoint);

  /** Tracks the output of an operation, and records its adjoint. */
  default void record(float[] output, Runnable adjoint) {
    record(new float[][] {output}, adjoint);
  }

  /** Tracks the output of an operation, and records its adjoint. */
  default void record(Signal output, Runnable adjoint) {
    record(new float[][] {output.re(), output.im()}, adjoint);
  }

  /**
   * Returns the derivative of the loss by each of these values: a buffer that starts at zero. What
   * is added to the gradient of untracked values is ignored.
   */
  float[] gradient(float[] values);

  /** Returns the gradients of a signal's real and imaginary parts, as a signal. */
  default Signal gradient(Signal signal) {
    return signal.withSamples(gradient(signal.re()), gradient(signal.im()));
  }
}
