package org.waveloom.api.chain;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.waveloom.api.Block;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** Turns symbols into a waveform of unit energy per symbol, and a waveform back into symbols. */
@ConsumerType
public interface Shaping extends Block {
  /** Returns the waveform's sample rate in units of the symbol rate. */
  double samplesPerSymbol();

  /** Returns the waveform, marked with its sampling. */
  Signal transmit(Signal symbols, Frame frame);

  /** Returns as many symbols as were sent, marked with the noise variance that they hold. */
  Signal receive(Signal samples, int symbols, Frame frame);

  /** Returns the number of symbols of which a frame must be a multiple. */
  default int blockSymbols() {
    return 1;
  }

  /** Returns the share of the time that carries symbols; a cyclic prefix makes it less than 1. */
  default double efficiency() {
    return 1;
  }

  /**
   * Returns the real transmit taps, of unit energy, if the waveform is the symbols filtered by
   * them. Spectral metrics then use a closed form.
   */
  default Optional<float[]> pulse(Frame frame) {
    return Optional.empty();
  }

  /**
   * Tells whether {@link #receive} is a filter that can also be read before and behind the frame,
   * where the pulses' tails lie. An equalizer then takes those in.
   */
  default boolean hasTails(Frame frame) {
    return pulse(frame).isPresent();
  }

  /**
   * Returns the correlation that {@link #receive} gives to white noise, by the lag in symbols. Lag
   * 0 is at half the length and has the value 1. There is none if the noise stays white.
   */
  default Optional<Signal> noiseCorrelation(Frame frame) {
    return Optional.empty();
  }
}
