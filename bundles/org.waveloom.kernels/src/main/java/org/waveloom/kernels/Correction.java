package org.waveloom.kernels;

import java.util.Optional;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Max;

/**
 * The two cheap repairs of a demapper whose model misses part of the channel, as a parameter that
 * any demapper can offer. What they fit, they fit to each frame's sent data, so they bound what a
 * real receiver can make of them.
 *
 * <p>The scaling is that of A. Alvarado et al., "Improved soft-decision forward error correction
 * via post-processing of mismatched log-likelihood ratios", 2016.
 */
public record Correction(
    @Doc("The gain that is fitted to each frame's sent data, and divided out of symbols and noise.")
        @Default("none")
        Gain gain,
    @Doc("Multiplies every LLR.") @Above(0) @Max(100) @Default("1") double scale,
    @Doc("Fits the scale, up to 2, that gives each frame's sent data the highest bmi.")
        @Default("false")
        boolean bestScale) {

  /** What is removed of the least-squares gain from the sent symbols to the received ones. */
  public enum Gain {
    /** Nothing. */
    NONE,
    /** Its magnitude, as an ideal gain control would. */
    REAL,
    /** Its phase too. */
    COMPLEX
  }

  /**
   * Returns a demapper with the correction that a scenario asks for, if any. A corrected demapper
   * is not asked to {@link Demapper#adapt}.
   *
   * @throws SetupException if a scale is both given and fitted
   */
  public static Demapper around(Demapper demapper, Optional<Correction> correction, Wiring link) {
    if (correction.isEmpty()) {
      return demapper;
    }
    if (correction.get().bestScale() && correction.get().scale() != 1) {
      throw SetupException.at(
          "correction", "scale would have no effect: give either scale or best-scale");
    }
    return new CorrectedDemapper(demapper, correction.get(), link.constellation().bitsPerSymbol());
  }
}
