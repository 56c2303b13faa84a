package org.waveloom.api.metric;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/**
 * One frame at every point of the chain. A part is computed when it is first asked for, and must
 * not be changed.
 *
 * <p>Labels, symbols and LLRs are those that count: data without pilots, padding and fringes, one
 * polarisation after the other.
 */
@ProviderType
public interface Trace {
  /** Returns the frame. */
  Frame frame();

  /** Returns this frame's constellation. */
  Constellation constellation();

  /** Returns the signal of each polarisation at a point of the chain. */
  List<Signal> signals(Probe probe);

  /** Returns the transmit filter's taps, if the shaping is such a filter. */
  Optional<float[]> pulse();

  /**
   * Returns at least this many symbols of fresh random data, without pilots, as the shaping would
   * send them; anew at each call.
   */
  Signal freshWaveform(int symbols);

  /** Returns what the first block that knows a name exposes under it. */
  default Optional<float[]> exposed(String name) {
    return Optional.empty();
  }

  /** Returns the labels that were sent. */
  int[] labels();

  /** Returns the symbols that were sent. */
  Signal sent();

  /** Returns the symbols that reached the demapper. */
  Signal received();

  /** Returns the demapper's output, as {@code [bit][symbol]}. */
  float[][] llrs();

  /** Returns the real operations that the demapper spends on a symbol, if it counts them. */
  default OptionalDouble operations() {
    return OptionalDouble.empty();
  }

  /** Returns the errors in the signs of the LLRs; its words are symbols. */
  Errors rawErrors();

  /** Returns the errors after the decoder; its words are codewords, or frames with no code. */
  Errors errors();

  /**
   * Errors in one frame.
   *
   * @param wrongBits the bits in error
   * @param bits the bits compared
   * @param wrongWords the words with a bit in error
   * @param words the words compared
   */
  record Errors(int wrongBits, int bits, int wrongWords, int words) {}
}
