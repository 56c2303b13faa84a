package org.waveloom.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.waveloom.engine.result.Estimate;

/**
 * Numbers as text. They are rounded from their exact binary value, because the digits of {@link
 * Double#toString} differ between releases of Java.
 */
final class Numerals {
  private static final int TABLE_DIGITS = 9;
  private static final int MOST_DIGITS_SHOWN = 6;
  private static final int USUAL_DIGITS_SHOWN = 4;

  private Numerals() {}

  /** Returns a number for programs: nine digits, inf or -inf, and nothing for NaN. */
  static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal number = rounded(value, TABLE_DIGITS).stripTrailingZeros();
    int exponent = exponent(number);
    return exponent < -4 || exponent >= TABLE_DIGITS ? scientific(number) : number.toPlainString();
  }

  /** Returns a number that a user chose, such as a limit, without trailing zeros. */
  static String brief(double value) {
    return Double.isFinite(value)
        ? readable(rounded(value, MOST_DIGITS_SHOWN).stripTrailingZeros())
        : notFinite(value);
  }

  /** Returns an error rate, or a difference of two, in three digits. */
  static String rate(double value) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    return value == 0 ? "0" : signed(scientific(padded(value, 3)));
  }

  /** Returns a number in four digits. */
  static String measured(double value) {
    return within(value, new Estimate(value, value, value, 0));
  }

  /**
   * Returns a number to a last digit that is worth at most a third of its interval's half-width.
   */
  static String within(double value, Estimate estimate) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    } else if (value == 0) {
      return "0";
    }
    double halfWidth = (estimate.high() - estimate.low()) / 2;
    if (!(halfWidth > 0 && Double.isFinite(halfWidth))) {
      return readable(padded(value, USUAL_DIGITS_SHOWN));
    }
    int decimals = -exponent(rounded(halfWidth / 3, 2));
    BigDecimal number = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
    if (number.signum() == 0) {
      return "0";
    }
    return readable(
        number.precision() > MOST_DIGITS_SHOWN ? padded(value, MOST_DIGITS_SHOWN) : number);
  }

  /** Returns a count with its thousands set apart. */
  static String count(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int place = text.length() - 3; place > 0; place -= 3) {
      text.insert(place, ',');
    }
    return text.toString();
  }

  /** Returns a count with its noun, such as "1 frame" or "2 frames". */
  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 100) {
      return rounded(seconds, 2).toPlainString() + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static BigDecimal padded(double value, int digits) {
    BigDecimal number = rounded(value, digits);
    return number.setScale(number.scale() + digits - number.precision(), RoundingMode.UNNECESSARY);
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  private static String scientific(BigDecimal number) {
    return number.scaleByPowerOfTen(-exponent(number)).toPlainString() + "e" + exponent(number);
  }

  private static String readable(BigDecimal number) {
    int exponent = exponent(number);
    return signed(exponent < -3 || exponent > 5 ? scientific(number) : number.toPlainString());
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? "?" : value > 0 ? "∞" : "−∞";
  }

  private static String signed(String number) {
    return number.replace('-', '−');
  }
}
