package org.waveloom.frontend;

import java.util.Arrays;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameFormat;

/**
 * A preamble as the link's shaping sends it, and where it lies in a frame.
 *
 * @param waveform as many samples as the preamble lasts
 * @param start their position in the frame's waveform
 * @param samples the length of that waveform
 * @param ramp by how much the shaping's transients lengthen it
 * @param blocks the preambles in a frame
 */
record Template(Signal waveform, int start, int samples, int ramp, int blocks) {
  static Template of(PilotLayout pilots, FrameFormat format, double samplesPerSymbol) {
    Signal preamble = pilots.preamble().orElseThrow();
    Signal alone =
        format.shape(
            Signal.of(
                Arrays.copyOf(preamble.re(), format.symbols()),
                Arrays.copyOf(preamble.im(), format.symbols())));
    int length = (int) Math.round(preamble.length() * samplesPerSymbol);
    int start = strongest(alone, length);
    return new Template(
        Signal.of(
            Arrays.copyOfRange(alone.re(), start, start + length),
            Arrays.copyOfRange(alone.im(), start, start + length)),
        start,
        alone.length(),
        alone.ramp(),
        format.symbols() / pilots.block());
  }

  private static int strongest(Signal signal, int length) {
    int best = 0;
    double surplus = 0;
    for (int start = 1; start + length <= signal.length(); start++) {
      surplus += power(signal, start + length - 1) - power(signal, start - 1);
      if (surplus > 0) {
        surplus = 0;
        best = start;
      }
    }
    return best;
  }

  static double power(Signal signal, int index) {
    double re = signal.re()[index];
    double im = signal.im()[index];
    return re * re + im * im;
  }

  int length() {
    return waveform.length();
  }

  /** Returns the samples from one preamble of a frame to the next. */
  double blockPeriod() {
    return (double) (samples - ramp) / blocks;
  }
}
