package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ProviderType;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** What an equalizer or a carrier recovery works on: one polarisation of one frame. */
@ProviderType
public interface Reception {
  /** Returns whole pilot blocks, one sample a symbol, with pilots and without cyclic prefixes. */
  Signal symbols();

  /** Returns what was sent at the same positions. Only a genie may look. */
  Signal sent();

  /** Returns this frame's constellation. */
  Constellation constellation();

  /** Returns the frame. */
  Frame frame();
}
