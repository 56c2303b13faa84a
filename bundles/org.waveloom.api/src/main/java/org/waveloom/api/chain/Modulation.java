package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;

/** Supplies the constellation. The host maps labels to its points. */
@ConsumerType
public interface Modulation extends Block {
  /** Returns the constellation as it stands now. */
  Constellation constellation();

  /** Returns the constellation of one frame. A learned one records its adjoint on the tape. */
  default Constellation constellation(Frame frame) {
    return constellation();
  }
}
