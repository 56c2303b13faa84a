package org.waveloom.phasenoise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Writes frequencies for people. */
final class Hertz {
  private static final List<String> UNITS = List.of("Hz", "kHz", "MHz", "GHz", "THz");

  private Hertz() {}

  /** Returns four digits at most and a unit, as in "1.152 GHz". */
  static String format(double hertz) {
    BigDecimal rounded = new BigDecimal(hertz, new MathContext(4));
    int thousands =
        Math.max(0, Math.min(UNITS.size() - 1, (rounded.precision() - rounded.scale() - 1) / 3));
    return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
        + " "
        + UNITS.get(thousands);
  }
}
