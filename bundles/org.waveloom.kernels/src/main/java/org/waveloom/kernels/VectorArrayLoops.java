package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.waveloom.kernels.VectorMath.FLOATS;
import static org.waveloom.kernels.VectorMath.LANES;

import jdk.incubator.vector.FloatVector;
import org.waveloom.api.Signal;

/** The array loops on vectors. */
final class VectorArrayLoops implements ArrayLoops {
  private final ScalarArrayLoops tail = new ScalarArrayLoops();

  @Override
  public void exp(float[] in, float[] out, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      VectorMath.exp(fromArray(FLOATS, in, i)).intoArray(out, i);
    }
    tail.exp(in, out, i, to);
  }

  @Override
  public void log(float[] in, float[] out, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      VectorMath.log(fromArray(FLOATS, in, i)).intoArray(out, i);
    }
    tail.log(in, out, i, to);
  }

  @Override
  public void atan2(float[] y, float[] x, float[] out, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      VectorMath.atan2(fromArray(FLOATS, y, i), fromArray(FLOATS, x, i)).intoArray(out, i);
    }
    tail.atan2(y, x, out, i, to);
  }

  @Override
  public void sincos(float[] angle, float[] sin, float[] cos, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      FloatVector x = fromArray(FLOATS, angle, i);
      VectorMath.sin(x).intoArray(sin, i);
      VectorMath.cos(x).intoArray(cos, i);
    }
    tail.sincos(angle, sin, cos, i, to);
  }

  @Override
  public void dot(float[] left, float[] right, float[] partial, int from, int to) {
    for (int lane = 0; lane < PARTIAL_SUMS; lane += LANES) {
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int i = from + lane; i < to; i += PARTIAL_SUMS) {
        sum = fromArray(FLOATS, left, i).fma(fromArray(FLOATS, right, i), sum);
      }
      sum.intoArray(partial, lane);
    }
  }

  @Override
  public void sum(float[] values, float[] partial, int from, int to) {
    for (int lane = 0; lane < PARTIAL_SUMS; lane += LANES) {
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int i = from + lane; i < to; i += PARTIAL_SUMS) {
        sum = fromArray(FLOATS, values, i).add(sum);
      }
      sum.intoArray(partial, lane);
    }
  }

  @Override
  public void turn(Signal in, float[] cos, float[] sin, float sign, Signal out, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      FloatVector re = fromArray(FLOATS, in.re(), i);
      FloatVector im = fromArray(FLOATS, in.im(), i);
      FloatVector cosine = fromArray(FLOATS, cos, i);
      FloatVector sine = fromArray(FLOATS, sin, i).mul(sign);
      re.fma(cosine, im.mul(sine).neg()).intoArray(out.re(), i);
      im.fma(cosine, re.mul(sine)).intoArray(out.im(), i);
    }
    tail.turn(in, cos, sin, sign, out, i, to);
  }

  @Override
  public void addTurned(
      Signal in, float[] cos, float[] sin, float sign, Signal out, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      FloatVector sine = fromArray(FLOATS, sin, i).mul(sign);
      FloatVector cosine = fromArray(FLOATS, cos, i);
      FloatVector re = fromArray(FLOATS, in.re(), i);
      FloatVector im = fromArray(FLOATS, in.im(), i);
      re.fma(cosine, im.fma(sine.neg(), fromArray(FLOATS, out.re(), i))).intoArray(out.re(), i);
      im.fma(cosine, re.fma(sine, fromArray(FLOATS, out.im(), i))).intoArray(out.im(), i);
    }
    tail.addTurned(in, cos, sin, sign, out, i, to);
  }

  @Override
  public void unfold(
      float[] part, float sign, float[] sum, int first, int second, int from, int to) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      FloatVector before = fromArray(FLOATS, sum, first + i);
      FloatVector change = fromArray(FLOATS, part, i).mul(sign);
      before.add(change).intoArray(sum, first + i);
      before.sub(change).intoArray(sum, second + i);
    }
    tail.unfold(part, sign, sum, first, second, i, to);
  }
}
