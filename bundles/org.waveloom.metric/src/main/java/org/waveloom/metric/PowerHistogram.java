package org.waveloom.metric;

import java.util.ArrayList;
import java.util.List;

/**
 * A distribution of power levels, kept in a metric's sums as the count and the total of each bin.
 *
 * <p>Bins are about 0.1 dB wide from -21 to 27 dB, and the outermost two are open. Each stands at
 * its own mean level, so a signal with few levels, such as a constellation, gives them exactly.
 */
final class PowerHistogram {
  private static final int BINS = 512;
  static final int SUMS = 2 * BINS;

  /** A float's exponent and first five mantissa bits number 32 bins in each octave. */
  private static final int DROPPED_BITS = 18;

  private static final int FIRST_BIN = Float.floatToRawIntBits(0x1p-7f) >>> DROPPED_BITS;

  private PowerHistogram() {}

  static void add(float level, double[] sums) {
    int bin = (Float.floatToRawIntBits(level) >>> DROPPED_BITS) - FIRST_BIN;
    int index = 2 * Math.min(Math.max(bin, 0), BINS - 1);
    sums[index]++;
    sums[index + 1] += level;
  }

  static double count(double[] sums) {
    return everySecond(sums, 0);
  }

  static double mean(double[] sums) {
    return everySecond(sums, 1) / count(sums);
  }

  private static double everySecond(double[] sums, int first) {
    double sum = 0;
    for (int index = first; index < SUMS; index += 2) {
      sum += sums[index];
    }
    return sum;
  }

  /** A level, with the share of all levels that exceed it. */
  record Point(double level, double share) {}

  /** Returns a point for each bin in use, the highest first; half of a bin exceeds its mean. */
  static List<Point> ccdf(double[] sums) {
    List<Point> points = new ArrayList<>();
    double all = count(sums);
    double above = 0;
    for (int index = SUMS - 2; index >= 0; index -= 2) {
      double count = sums[index];
      if (count > 0) {
        points.add(new Point(sums[index + 1] / count, (above + count / 2) / all));
        above += count;
      }
    }
    return points;
  }

  /** Returns the level that a share of all exceeds, or the highest bin's if that holds more. */
  static double quantile(double[] sums, double share) {
    List<Point> points = ccdf(sums);
    if (points.isEmpty()) {
      return Double.NaN;
    }
    Point upper = points.get(0);
    for (Point lower : points) {
      if (upper.share() < share && share <= lower.share()) {
        double way =
            StrictMath.log(share / upper.share()) / StrictMath.log(lower.share() / upper.share());
        return upper.level() + way * (lower.level() - upper.level());
      }
      upper = lower.share() < share ? lower : upper;
    }
    return upper.level();
  }
}
