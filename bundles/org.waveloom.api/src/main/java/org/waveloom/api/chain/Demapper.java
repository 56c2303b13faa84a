package org.waveloom.api.chain;

import java.util.OptionalDouble;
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

  /**
   * Returns the real operations that it spends on a symbol, as it stands now, if it counts them.
   * Each addition, multiplication, division, comparison and elementary function is one, so a fused
   * multiply-add is two. Work that is done once a frame is left out.
   */
  default OptionalDouble operations() {
    return OptionalDouble.empty();
  }

  /**
   * Learns from a frame that it has just demapped, now that the labels sent are known. What it
   * learns belongs in {@link org.waveloom.api.Wiring#remember}. It is not called during training.
   */
  default void adapt(Received received, int[] labels) {}
}
