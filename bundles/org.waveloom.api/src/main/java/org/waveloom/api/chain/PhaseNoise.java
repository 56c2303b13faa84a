package org.waveloom.api.chain;

import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Frame;

/** An oscillator's phase error, at the sample rate and carrier that it was wired with. */
@ConsumerType
public interface PhaseNoise extends Block {
  /** Fills an array with one frame's phase in radians. Frames are independent. */
  void generate(float[] phase, Frame frame);
}
