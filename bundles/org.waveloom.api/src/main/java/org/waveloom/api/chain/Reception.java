package org.waveloom.api.chain;

import java.util.Arrays;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;

/** What an equalizer or a carrier recovery works on: one polarisation of one frame. */
@ProviderType
public interface Reception {
  /** Returns whole pilot blocks, one sample a symbol, with pilots and without cyclic prefixes. */
  Signal symbols();

  /** Returns what was sent at the same positions. Only a genie may look. */
  Signal sent();

  /** Returns this frame's constellation. */
  Constellation constellation();

  /** Returns the frame. */
  Frame frame();

  /**
   * Returns the symbols with {@code margin} more at each end: the tails that the receive filter
   * gives before and behind the frame, or zeros where there is no such filter. An equalizer finds
   * the pilots' cyclic prefixes still in place.
   */
  default Signal symbolsWithTails(int margin) {
    Signal symbols = symbols();
    return symbols.withSamples(padded(symbols.re(), margin), padded(symbols.im(), margin));
  }

  private float[] padded(float[] values, int margin) {
    float[] longer = frame().floats(values.length + 2 * margin);
    Arrays.fill(longer, 0);
    System.arraycopy(values, 0, longer, margin, values.length);
    Tape tape = frame().tape();
    if (tape.tracks(values)) {
      tape.record(
          longer,
          () -> {
            float[] from = tape.gradient(longer);
            float[] to = tape.gradient(values);
            for (int i = 0; i < to.length; i++) {
              to[i] += from[margin + i];
            }
          });
    }
    return longer;
  }

  /**
   * Returns what arrives of one unit symbol, sent at {@code length / 2} among zeros, through the
   * shaping and each channel's {@link Channel#linearPart}. The length is whole shaping blocks.
   */
  default Signal response(int length) {
    Signal response = Signal.of(new float[length], new float[length]);
    response.re()[length / 2] = 1;
    return response;
  }

  /** Returns the shaping's {@link Shaping#noiseCorrelation}; none if the noise is white. */
  default Optional<Signal> noiseCorrelation() {
    return Optional.empty();
  }
}
