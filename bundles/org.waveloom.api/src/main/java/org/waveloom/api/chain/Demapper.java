package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;

/** Turns received symbols into soft bits. */
@ConsumerType
public interface Demapper extends Block {
  /**
   * Fills {@code llrs[bit][symbol]} with finite values of ln(P(1) / P(0)), priors included:
   * positive means 1. Bit 0 is the most significant of a label.
   */
  void demap(Received received, float[][] llrs);
}
