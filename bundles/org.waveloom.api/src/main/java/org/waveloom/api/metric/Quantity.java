package org.waveloom.api.metric;

/**
 * What a metric's value means.
 *
 * @param label the name on an axis, such as "Bit error rate"
 * @param unit the unit, such as "dB"; may be empty
 * @param nature how it is estimated, drawn and optimized
 */
public record Quantity(String label, String unit, Nature nature) {
  /** The sorts of metric. */
  public enum Nature {
    /** Errors in the first sum, out of the trials in the second. */
    ERROR_RATE,
    /** A computed probability, drawn beside the error rate that has the same label. */
    THEORY,
    /** Any other value for which less is better. */
    COST,
    /** Any other value for which more is better. */
    MERIT
  }

  /** Returns an error rate. */
  public static Quantity errorRate(String label) {
    return new Quantity(label, "", Nature.ERROR_RATE);
  }

  /** Returns a computed error probability. */
  public static Quantity theory(String label) {
    return new Quantity(label, "", Nature.THEORY);
  }

  /** Returns a quantity for which less is better. */
  public static Quantity cost(String label, String unit) {
    return new Quantity(label, unit, Nature.COST);
  }

  /** Returns a quantity for which more is better. */
  public static Quantity merit(String label, String unit) {
    return new Quantity(label, unit, Nature.MERIT);
  }
}
