package org.waveloom.plot;

import java.util.Arrays;

/**
 * A line through any number of points. Of those in one column of pixels it keeps the first, the
 * last and the extremes, which draws the same picture.
 */
final class Polyline {
  private Polyline() {}

  static Outline through(double[] xs, double[] ys, Scale x, Scale y) {
    int length = Math.min(xs.length, ys.length);
    Outline outline = new Outline();
    boolean joined = false;
    int next = 0;
    while (next < length) {
      int first = next++;
      if (!x.canShow(xs[first]) || !y.canShow(ys[first])) {
        joined = false;
        continue;
      }
      int column = (int) x.pixel(xs[first]);
      int lowest = first;
      int highest = first;
      while (next < length && y.canShow(ys[next]) && isIn(column, xs[next], x)) {
        lowest = ys[next] < ys[lowest] ? next : lowest;
        highest = ys[next] > ys[highest] ? next : highest;
        next++;
      }
      int[] kept = {first, lowest, highest, next - 1};
      Arrays.sort(kept);
      for (int i = 0; i < kept.length; i++) {
        if (!joined) {
          outline.move(x.pixel(xs[first]), y.pixel(ys[first]));
          joined = true;
        } else if (i == 0 || kept[i] != kept[i - 1]) {
          outline.line(x.pixel(xs[kept[i]]), y.pixel(ys[kept[i]]));
        }
      }
    }
    return outline;
  }

  private static boolean isIn(int column, double value, Scale x) {
    return x.canShow(value) && (int) x.pixel(value) == column;
  }
}
