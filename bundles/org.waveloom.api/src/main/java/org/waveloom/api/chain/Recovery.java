package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Signal;

/** Estimates the carrier's phase and removes it. */
@ConsumerType
public interface Recovery extends Block {
  /** Returns the symbols, pilots too, turned back by the estimate. */
  Signal recover(Reception reception);

  /**
   * Returns how many data symbols at each end of a frame lack an estimate. No metric counts them.
   */
  default int fringe() {
    return 0;
  }
}
