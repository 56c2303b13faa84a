package org.waveloom.recovery.bps;

import org.waveloom.api.Frame;

/**
 * The sums of all runs of consecutive values. Each pass doubles the length of the runs, which
 * unlike a running sum fills the vector lanes, and gathers no rounding error along the frame.
 */
final class WindowSums {
  private static final int CHUNK = 1024;

  private final int window;
  private final int length;
  private final Frame frame;
  private final float[] sums;

  /** Prepares for windows of two or more among the first {@code length} values of an array. */
  WindowSums(int window, int length, Frame frame) {
    this.window = window;
    this.length = length;
    this.frame = frame;
    this.sums = frame.floats(length);
  }

  /** Returns the number of whole windows. */
  int count() {
    return length - window + 1;
  }

  /** Returns a buffer that begins with the sums, and holds them until the next call. */
  float[] of(float[] values) {
    float[] runs = values;
    for (int bit = Integer.highestOneBit(window) / 2; bit > 0; bit /= 2) {
      int run = window / bit / 2;
      add(runs, runs, run, length - 2 * run + 1);
      runs = sums;
      if ((window & bit) != 0) {
        add(sums, values, 2 * run, length - 2 * run);
      }
    }
    return sums;
  }

  /** Returns the sums in a buffer of their own. */
  float[] copyOf(float[] values) {
    float[] copy = frame.floats(count());
    System.arraycopy(of(values), 0, copy, 0, copy.length);
    return copy;
  }

  private void add(float[] near, float[] far, int shift, int count) {
    for (int from = 0; from < count; from += CHUNK) {
      SearchLoops.FASTEST.addShifted(near, far, shift, sums, from, Math.min(from + CHUNK, count));
    }
  }
}
