package org.waveloom.kernels;

import org.waveloom.api.Signal;

/** Loops over the elements {@code from} up to {@code to} of arrays. */
interface ArrayLoops {
  /** The partial sums of a reduction, whatever the width of the processor's vectors. */
  int PARTIAL_SUMS = 16;

  /** Elements for one call: few enough to stay in the cache, and to get the loop compiled early. */
  int CHUNK = 512;

  /** Returns the fastest loops that can run. */
  static ArrayLoops fastest() {
    return Simd.available() ? new VectorArrayLoops() : new ScalarArrayLoops();
  }

  void exp(float[] in, float[] out, int from, int to);

  void log(float[] in, float[] out, int from, int to);

  void atan2(float[] y, float[] x, float[] out, int from, int to);

  void sincos(float[] angle, float[] sin, float[] cos, int from, int to);

  /** Sets partial sum k to the sum of every 16th product from the k-th; whole rounds only. */
  void dot(float[] left, float[] right, float[] partial, int from, int to);

  /** Sets partial sum k to the sum of every 16th value from the k-th; whole rounds only. */
  void sum(float[] values, float[] partial, int from, int to);

  /** Sets out to in (cos + j sign sin). Any of the arrays may be the same. */
  void turn(Signal in, float[] cos, float[] sin, float sign, Signal out, int from, int to);

  /** Adds in (cos + j sign sin) to out. */
  void addTurned(Signal in, float[] cos, float[] sin, float sign, Signal out, int from, int to);

  /** Adds sign part[i] to sum[first + i], and sets sum[second + i] to the difference instead. */
  void unfold(float[] part, float sign, float[] sum, int first, int second, int from, int to);
}
