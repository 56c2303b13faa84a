package org.waveloom.api.chain;

import java.util.Optional;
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

  /**
   * Receives with knowledge of the frame's format; the host calls this. By default it has no use.
   */
  default Signal synchronise(Signal received, FrameFormat format, Frame frame) {
    return receive(received, format.samples(), frame);
  }

  /** Returns the carrier recovery that runs behind the equalizer if the link names none. */
  default Optional<Recovery> recovery() {
    return Optional.empty();
  }

  /**
   * Returns what a generator plays for a transmitted signal, which a simulation keeps at baseband.
   */
  default Signal forGenerator(Signal transmitted, Frame frame) {
    return transmitted;
  }

  /** Tells whether what a generator plays is real, as it is at an intermediate frequency. */
  default boolean isReal() {
    return false;
  }

  /** Starts to look for frames in a recording, if this front end can. */
  default Optional<FrameSearch> search(FrameSearch.Input recording, FrameFormat format) {
    return Optional.empty();
  }
}
