package org.waveloom.frontend;

import java.util.Arrays;
import org.waveloom.api.Signal;

/** An endless stream of samples, which is silent behind its end. */
interface Feed {
  /** Fills both arrays with the next samples. */
  void next(float[] re, float[] im);

  static Feed of(Signal signal) {
    return new Feed() {
      private int position;

      @Override
      public void next(float[] re, float[] im) {
        int count = Math.min(re.length, signal.length() - position);
        System.arraycopy(signal.re(), position, re, 0, count);
        System.arraycopy(signal.im(), position, im, 0, count);
        Arrays.fill(re, count, re.length, 0);
        Arrays.fill(im, count, im.length, 0);
        position += count;
      }
    };
  }
}
