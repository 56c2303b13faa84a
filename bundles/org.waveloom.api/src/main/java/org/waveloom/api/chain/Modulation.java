package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** Supplies the constellation. The host maps labels to its points. */
@ConsumerType
public interface Modulation extends Block {
  /** Returns the constellation as it stands now. */
  Constellation constellation();

  /** Returns the constellation of one frame. A learned one records its adjoint on the tape. */
  default Constellation constellation(Frame frame) {
    return constellation();
  }

  /** Changes the mapped data symbols by their position, as pi/2-BPSK turns them; by default not. */
  default Signal modulate(Signal symbols, Frame frame) {
    return symbols;
  }

  /** Undoes {@link #modulate} on the received data symbols, before the demapper sees them. */
  default Signal demodulate(Signal symbols, Frame frame) {
    return symbols;
  }
}
