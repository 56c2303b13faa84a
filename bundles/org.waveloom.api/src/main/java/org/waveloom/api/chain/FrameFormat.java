package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ProviderType;
import org.waveloom.api.Signal;

/**
 * What a front end may know of every frame, in order to find one: its size, and the link's shaping.
 * The signals that it returns lie in the present frame's buffers.
 */
@ProviderType
public interface FrameFormat {
  /** Returns the samples in a frame's waveform. */
  int samples();

  /** Returns the symbols in a frame: whole pilot blocks, without cyclic prefixes. */
  int symbols();

  /** Returns the waveform of a frame that has these symbols. */
  Signal shape(Signal symbols);

  /** Returns a waveform's symbols, as the receive filter gives them. */
  Signal filter(Signal waveform);
}
