package org.waveloom.instrument;

import java.util.Locale;
import org.waveloom.api.Signal;

/** A measured channel as the table that pre-distortion reads. */
final class ResponseTable {
  private static final int STEPS = 128;
  private static final double LEAST_GAIN = 1e-10;

  private ResponseTable() {}

  /**
   * Returns the transform of taps that lie a symbol apart. It repeats beyond half the symbol rate,
   * which is how the pulse's flanks must be shaped too.
   */
  static String of(Signal taps, double symbolRate) {
    StringBuilder table = new StringBuilder("frequency (Hz),gain (dB),phase (degrees)\n");
    for (int step = -STEPS; step <= STEPS; step++) {
      double re = 0;
      double im = 0;
      for (int tap = 0; tap < taps.length(); tap++) {
        int delay = tap - taps.length() / 2;
        double angle = -2 * Math.PI * step * delay / STEPS;
        re += taps.re()[tap] * StrictMath.cos(angle) - taps.im()[tap] * StrictMath.sin(angle);
        im += taps.re()[tap] * StrictMath.sin(angle) + taps.im()[tap] * StrictMath.cos(angle);
      }
      table.append(
          String.format(
              Locale.ROOT,
              "%.6e,%.4f,%.4f\n",
              symbolRate * step / STEPS,
              20 * StrictMath.log10(Math.max(LEAST_GAIN, StrictMath.hypot(re, im))),
              Math.toDegrees(StrictMath.atan2(im, re))));
    }
    return table.toString();
  }
}
