package org.waveloom.api;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The frame that a block is working on: its randomness, its buffers and its tape.
 *
 * <p>Buffers belong to the worker, which hands them out again for the next frame. They hold
 * arbitrary values at first, and a block must not keep them.
 */
@ProviderType
public interface Frame {
  /** Returns the number of this frame from 0, within its sweep point or along the time axis. */
  long index();

  /**
   * Returns the stream of this block for this frame. Every variant gets the same numbers. A second
   * call within the frame continues the stream.
   */
  RandomStream random();

  /** Returns N0, the noise variance per complex sample that the sweep asks for; 0 with no SNR. */
  double noiseVariance();

  /** Returns the share, from 0 to 1, of the stage of training that is done; none in a sweep. */
  OptionalDouble training();

  /** Returns the tape, which tracks nothing outside training. */
  Tape tape();

  /** Returns a buffer of exactly this length. */
  float[] floats(int length);

  /** Returns a buffer of exactly this length. */
  int[] ints(int length);

  /** Returns a buffer of exactly this length. */
  byte[] bytes(int length);

  /** Returns a signal to be filled, of the length and with the properties of another. */
  default Signal like(Signal signal) {
    return signal.withSamples(floats(signal.length()), floats(signal.length()));
  }
}
