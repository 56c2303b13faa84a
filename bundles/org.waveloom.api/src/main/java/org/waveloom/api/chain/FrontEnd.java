package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** What lies between the shaping and the channel, on both sides. */
@ConsumerType
public interface FrontEnd extends Block {
  /** Returns the signal that enters the channel. */
  Signal transmit(Signal waveform, Frame frame);

  /** Returns a waveform of the given length, aligned with the one that was sent. */
  Signal receive(Signal received, int samples, Frame frame);

  /** Returns the sample rate in the channel divided by that of the waveform. */
  default double rateChange() {
    return 1;
  }
}
