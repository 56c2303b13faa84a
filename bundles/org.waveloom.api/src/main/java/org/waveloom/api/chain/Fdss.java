package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Frame;

/** A window for frequency-domain spectral shaping. */
@ConsumerType
public interface Fdss extends Block {
  /**
   * Returns a real gain for each subcarrier, at any scale.
   *
   * @param subcarriers the width of the allocation, with the extension
   * @param extension the subcarriers on each side that repeat data
   */
  float[] gains(int subcarriers, int extension, Frame frame);
}
