package org.waveloom.shaping.fdss;

import java.util.Locale;

/**
 * How a polynomial p on [0, 1] becomes a symmetric window of N subcarriers with an extension of E:
 * Carpi et al., section III-C. The formulas are for the lower half.
 */
public enum Design {
  /** F[k] = p(s^2), where s runs from -1 to 1 over all subcarriers. */
  NON_FLAT,
  /** F[k] = p(s^2), where s = (2 E - k) / (2 E) for k below 2 E, and 0 in the passband. */
  FLAT,
  /**
   * F[E + i] = p((i + 1/2) / E), held between sqrt(1/2) and 1, for i below E. The copy has F[E - 1
   * - i] = sqrt(1 - F[E + i]^2), and the passband has 1, so no SNR is lost.
   */
  ZERO_ISI;

  private static final double HALF_POWER = Math.sqrt(0.5);

  /** Bounds the slope of a copy's gain, which is infinite where that gain reaches 0. */
  private static final double LEAST_DIVISOR = 1e-3;

  /** Returns the power of s, or of the position, between one coefficient and the next. */
  int degreeStep() {
    return this == ZERO_ISI ? 1 : 2;
  }

  /** Returns the coefficients that training starts from: a constant, or a straight roll-off. */
  double[] start(int degree) {
    double[] coefficients = new double[degree / degreeStep() + 1];
    coefficients[0] = this == ZERO_ISI ? HALF_POWER : 1;
    coefficients[1] = 1 - coefficients[0];
    return coefficients;
  }

  /** Returns the argument of p for a subcarrier of the lower half. */
  double argument(int subcarrier, int subcarriers, int extension) {
    return switch (this) {
      case NON_FLAT -> square(1 - 2.0 * subcarrier / (subcarriers - 1));
      case FLAT -> square(Math.max(0, 1 - subcarrier / (2.0 * extension)));
      case ZERO_ISI -> Math.min(1, Math.abs(subcarrier + 0.5 - extension) / extension);
    };
  }

  /** Returns that subcarrier's gain, from the value of p. */
  double gain(double value, int subcarrier, int extension) {
    if (this != ZERO_ISI) {
      return value;
    }
    double held = Math.min(1, Math.max(HALF_POWER, value));
    return subcarrier >= 2 * extension
        ? 1
        : subcarrier >= extension ? held : Math.sqrt(1 - square(held));
  }

  /** Returns the derivative of that gain by the value. */
  double slope(double value, int subcarrier, int extension) {
    if (this != ZERO_ISI) {
      return 1;
    } else if (subcarrier >= 2 * extension || value < HALF_POWER || value > 1) {
      return 0;
    }
    return subcarrier >= extension
        ? 1
        : -value / Math.max(gain(value, subcarrier, extension), LEAST_DIVISOR);
  }

  private static double square(double value) {
    return value * value;
  }

  /** Returns the name as a scenario writes it. */
  String written() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
