package org.waveloom.io;

import java.util.Locale;

/** The ways in which instruments' files tell a sample rate. Where one does not, it is NaN. */
final class SampleRates {
  private static final String RATE = "fs|fsample|srate|sampl(e|ing)(rate|freq(uency)?)(hz)?";
  private static final String INTERVAL =
      "dt|ts|xdelta|xinc(rement)?|increment|tinterval|sampl(e|ing)(interval|period)s?";
  private static final int LEAST_AXIS = 4;

  private SampleRates() {}

  /** Returns the rate that a setting gives, such as "Sample Interval" or "XDelta". */
  static double stated(String name, double value) {
    String key = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return key.matches(RATE) ? value : key.matches(INTERVAL) ? 1 / value : Double.NaN;
  }

  /** Returns the rate of so many steps in a time. Steps of 1 only count the samples. */
  static double ofSpan(long steps, double seconds) {
    return seconds == (double) steps ? Double.NaN : steps / seconds;
  }

  /** Tells whether values rise along a straight line, as times do even when they are rounded. */
  static boolean isAxis(double[] values) {
    if (values.length < LEAST_AXIS) {
      return false;
    }
    double span = values[values.length - 1] - values[0];
    for (int i = 1; i < values.length; i++) {
      double line = values[0] + span * i / (values.length - 1);
      if (values[i] < values[i - 1] || Math.abs(values[i] - line) > 0.05 * span) {
        return false;
      }
    }
    return span > 0;
  }
}
