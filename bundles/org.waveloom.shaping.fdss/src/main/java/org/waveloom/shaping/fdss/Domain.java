package org.waveloom.shaping.fdss;

import org.waveloom.api.Signal;

/**
 * A form that a block takes, and its unscaled transform to and from the subcarriers. The two
 * directions are each other's adjoints.
 */
interface Domain {
  /** Returns the length of a block in this form. */
  int length();

  /** Fills the subcarriers from the block that begins at {@code start}. */
  void toSubcarriers(Signal blocks, int start, Signal subcarriers);

  /** Fills the block that begins at {@code start} from the subcarriers. */
  void fromSubcarriers(Signal subcarriers, Signal blocks, int start);
}
