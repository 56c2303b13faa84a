package org.waveloom.api.chain;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import org.waveloom.api.Signal;

/** A front end's way through a recording, from one place where a frame may begin to the next. */
@ConsumerType
public interface FrameSearch {
  /** Returns the next such place, or none at the end of the recording. */
  Optional<Sighting> next();

  /** Says that the last sighting was a frame, so that the search may go on behind it. */
  void claim();

  /** Returns the best correlation so far, from 0 to 1, with what marks a frame. */
  double bestCorrelation();

  /** Returns the correlation that a sighting needs. */
  double neededCorrelation();

  /** A recording, scaled to a mean power of about 1. */
  @ProviderType
  interface Input {
    /** Returns its nominal sample rate in units of the symbol rate. */
    double samplesPerSymbol();

    /** Tells whether its spectrum is upside down, as when I and Q are swapped. */
    boolean isMirrored();

    /** Fills two arrays of one length, and returns the count, which is less only at the end. */
    int read(float[] re, float[] im);

    /** Goes back to the first sample. */
    void rewind();
  }

  /**
   * What may be a frame. Its signals are valid until the search goes on.
   *
   * @param waveform as {@link FrontEnd#receive} would return it
   * @param whole false if the recording ends within it
   * @param noiseShare the noise's power over the signal's, per symbol
   * @param frequencyOffset how far the carrier is too high, in units of the symbol rate
   * @param clockOffset the share by which the recording has too many samples, if that is known
   * @param response the channel at one tap a symbol, with a main tap of 1 in the middle
   */
  record Sighting(
      Signal waveform,
      boolean whole,
      double noiseShare,
      double frequencyOffset,
      OptionalDouble clockOffset,
      Signal response) {}
}
