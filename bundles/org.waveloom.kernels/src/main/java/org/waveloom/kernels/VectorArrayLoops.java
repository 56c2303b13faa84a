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
    int whole = to - (to - from) % LANES;
    VectorMath.exp(in, out, from, whole);
    tail.exp(in, out, whole, to);
  }

  @Override
  public void log(float[] in, float[] out, int from, int to) {
    int whole = to - (to - from) % LANES;
    VectorMath.log(in, out, from, whole);
    tail.log(in, out, whole, to);
  }

  @Override
  public void atan2(float[] y, float[] x, float[] out, int from, int to) {
    int whole = to - (to - from) % LANES;
    VectorMath.atan2(y, x, out, from, whole);
    tail.atan2(y, x, out, whole, to);
  }

  @Override
  public void sincos(float[] angle, float[] sin, float[] cos, int from, int to) {
    int whole = to - (to - from) % LANES;
    VectorMath.sincos(angle, sin, cos, from, whole);
    tail.sincos(angle, sin, cos, whole, to);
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
