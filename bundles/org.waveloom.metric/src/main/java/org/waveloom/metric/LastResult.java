package org.waveloom.metric;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a costly result for as long as the numbers that it depends on stay the same. */
final class LastResult<T> {
  private double number;
  private float[][] arrays = {};
  private @Nullable T result;

  /** Returns the result for the present values of some arrays. */
  T get(Supplier<T> computation, float[]... arrays) {
    return get(computation, 0, arrays);
  }

  /** Returns the result for a number and the present values of some arrays. */
  T get(Supplier<T> computation, double number, float[]... arrays) {
    if (result == null || number != this.number || !Arrays.deepEquals(arrays, this.arrays)) {
      result = computation.get();
      this.number = number;
      this.arrays = Arrays.stream(arrays).map(float[]::clone).toArray(float[][]::new);
    }
    return result;
  }
}
