package org.waveloom.kernels;

import java.util.Arrays;
import org.waveloom.api.Signal;

/** The twin of {@link VectorArrayLoops}, which also finishes what does not fill a vector. */
final class ScalarArrayLoops implements ArrayLoops {
  @Override
  public void exp(float[] in, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = ScalarMath.exp(in[i]);
    }
  }

  @Override
  public void log(float[] in, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = ScalarMath.log(in[i]);
    }
  }

  @Override
  public void atan2(float[] y, float[] x, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = ScalarMath.atan2(y[i], x[i]);
    }
  }

  @Override
  public void sincos(float[] angle, float[] sin, float[] cos, int from, int to) {
    for (int i = from; i < to; i++) {
      float x = angle[i];
      sin[i] = ScalarMath.sin(x);
      cos[i] = ScalarMath.cos(x);
    }
  }

  @Override
  public void dot(float[] left, float[] right, float[] partial, int from, int to) {
    Arrays.fill(partial, 0);
    for (int i = from; i < to; i++) {
      int lane = (i - from) % PARTIAL_SUMS;
      partial[lane] = Math.fma(left[i], right[i], partial[lane]);
    }
  }

  @Override
  public void sum(float[] values, float[] partial, int from, int to) {
    Arrays.fill(partial, 0);
    for (int i = from; i < to; i++) {
      partial[(i - from) % PARTIAL_SUMS] += values[i];
    }
  }

  @Override
  public void turn(Signal in, float[] cos, float[] sin, float sign, Signal out, int from, int to) {
    for (int i = from; i < to; i++) {
      float re = in.re()[i];
      float im = in.im()[i];
      float cosine = cos[i];
      float sine = sin[i] * sign;
      out.re()[i] = Math.fma(re, cosine, -(im * sine));
      out.im()[i] = Math.fma(im, cosine, re * sine);
    }
  }

  @Override
  public void addTurned(
      Signal in, float[] cos, float[] sin, float sign, Signal out, int from, int to) {
    for (int i = from; i < to; i++) {
      float re = in.re()[i];
      float im = in.im()[i];
      float sine = sin[i] * sign;
      out.re()[i] = Math.fma(re, cos[i], Math.fma(im, -sine, out.re()[i]));
      out.im()[i] = Math.fma(im, cos[i], Math.fma(re, sine, out.im()[i]));
    }
  }

  @Override
  public void unfold(
      float[] part, float sign, float[] sum, int first, int second, int from, int to) {
    for (int i = from; i < to; i++) {
      float before = sum[first + i];
      sum[first + i] = before + part[i] * sign;
      sum[second + i] = before - part[i] * sign;
    }
  }
}
