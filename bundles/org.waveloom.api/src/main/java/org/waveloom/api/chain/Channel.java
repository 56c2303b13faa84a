package org.waveloom.api.chain;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** One impairment in the channel's list. */
@ConsumerType
public interface Channel extends Block {
  /** Returns the impaired signal. Added noise is also added to its known noise variance. */
  Signal apply(Signal signal, Frame frame);

  /** Impairs all polarisations; by default one after the other. */
  default List<Signal> applyToAll(List<Signal> polarisations, Frame frame) {
    return polarisations.stream().map(signal -> apply(signal, frame)).toList();
  }

  /** Returns the output's sample rate divided by the input's. */
  default double rateChange() {
    return 1;
  }

  /**
   * Tells whether samples are impaired independently of each other. Only then can a run without
   * errors bound the error rate by its number of symbols, and not of frames.
   */
  default boolean isMemoryless() {
    return false;
  }

  /**
   * Returns a signal as the part of this channel that a receiver may know, such as its echoes,
   * changes it in the frame that it last impaired. By default that is only a change of rate.
   */
  default Signal linearPart(Signal signal, Frame frame) {
    return rateChange() == 1 ? signal : apply(signal, frame);
  }
}
