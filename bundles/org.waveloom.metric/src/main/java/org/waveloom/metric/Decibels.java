package org.waveloom.metric;

/** Power ratios in decibels. */
final class Decibels {
  /** The derivative of a ratio's decibels by its natural logarithm. */
  static final double PER_E_FOLD = 10 / StrictMath.log(10);

  private static final double LEAST_RATIO = 1e-30;

  private Decibels() {}

  /** Returns a ratio in decibels; zero gives -300. */
  static double of(double ratio) {
    return 10 * StrictMath.log10(Math.max(ratio, LEAST_RATIO));
  }

  static double toRatio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }
}
