package org.waveloom.equalizer;

import java.util.Optional;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Reception;

/** A way to find out what the channel does to the symbols. */
interface Sounding {
  /**
   * A channel at one sample a symbol. Both sequences have lag 0 at half their length.
   *
   * @param response what arrives of a unit symbol
   * @param noiseVariance the power of all that the response does not explain
   * @param noiseCorrelation the colour of that noise; none if it is white
   */
  record Estimate(Signal response, double noiseVariance, Optional<Signal> noiseCorrelation) {}

  /** Returns the channel that holds from a symbol of the frame on. */
  Estimate at(int position, Reception reception);

  /** Returns for how many symbols, counted from the start of the frame, each estimate holds. */
  int period();
}
