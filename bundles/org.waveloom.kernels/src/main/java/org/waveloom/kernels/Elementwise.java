package org.waveloom.kernels;

import static org.waveloom.kernels.ArrayLoops.CHUNK;
import static org.waveloom.kernels.ArrayLoops.PARTIAL_SUMS;

/**
 * Functions of whole arrays of one length, which give the same bits on every processor. An output
 * may be one of the inputs. Errors are below 4e-7: relative for exp and log, and absolute for
 * angles, sines and cosines.
 */
public final class Elementwise {
  private static final ArrayLoops LOOPS = ArrayLoops.fastest();

  private Elementwise() {}

  /** Computes e^x: exactly 0 from -88 down, and e^88 from 88 up, so never an infinity. */
  public static void exp(float[] in, float[] out) {
    for (int from = 0; from < in.length; from += CHUNK) {
      LOOPS.exp(in, out, from, Math.min(from + CHUNK, in.length));
    }
  }

  /** Computes ln x for finite x of at least 0. Zero and subnormal numbers give about -88. */
  public static void log(float[] in, float[] out) {
    for (int from = 0; from < in.length; from += CHUNK) {
      LOOPS.log(in, out, from, Math.min(from + CHUNK, in.length));
    }
  }

  /** Computes the angle of each finite point x + jy, from -pi to pi; that of the origin is 0. */
  public static void atan2(float[] y, float[] x, float[] out) {
    for (int from = 0; from < y.length; from += CHUNK) {
      LOOPS.atan2(y, x, out, from, Math.min(from + CHUNK, y.length));
    }
  }

  /** Computes sine and cosine of angles of up to a million radians in size. */
  public static void sincos(float[] angle, float[] sin, float[] cos) {
    for (int from = 0; from < angle.length; from += CHUNK) {
      LOOPS.sincos(angle, sin, cos, from, Math.min(from + CHUNK, angle.length));
    }
  }

  /** Adds the first {@code count} values to as many sums. The JIT vectorises this by itself. */
  public static void add(float[] values, float[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += values[i];
    }
  }

  /** Returns the sum of the products. */
  public static double dot(float[] left, float[] right) {
    return dot(left, right, 0, left.length);
  }

  /** Returns the sum of the products at the indices {@code from} up to {@code to}. */
  public static double dot(float[] left, float[] right, int from, int to) {
    float[] partial = new float[PARTIAL_SUMS];
    int whole = to - (to - from) % PARTIAL_SUMS;
    double sum = 0;
    for (int start = from; start < whole; start += CHUNK) {
      LOOPS.dot(left, right, partial, start, Math.min(start + CHUNK, whole));
      sum += total(partial, 0, PARTIAL_SUMS);
    }
    for (int i = whole; i < to; i++) {
      sum += (double) left[i] * right[i];
    }
    return sum;
  }

  /** Returns the sum of the values. Only short runs are added in single precision. */
  public static double sum(float[] values) {
    float[] partial = new float[PARTIAL_SUMS];
    int whole = values.length - values.length % PARTIAL_SUMS;
    double sum = 0;
    for (int start = 0; start < whole; start += CHUNK) {
      LOOPS.sum(values, partial, start, Math.min(start + CHUNK, whole));
      sum += total(partial, 0, PARTIAL_SUMS);
    }
    return sum + total(values, whole, values.length);
  }

  private static double total(float[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
