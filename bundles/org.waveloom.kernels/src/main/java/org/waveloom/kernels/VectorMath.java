package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.waveloom.kernels.ScalarMath.ATAN_11;
import static org.waveloom.kernels.ScalarMath.ATAN_13;
import static org.waveloom.kernels.ScalarMath.ATAN_15;
import static org.waveloom.kernels.ScalarMath.ATAN_3;
import static org.waveloom.kernels.ScalarMath.ATAN_5;
import static org.waveloom.kernels.ScalarMath.ATAN_7;
import static org.waveloom.kernels.ScalarMath.ATAN_9;
import static org.waveloom.kernels.ScalarMath.COS_10;
import static org.waveloom.kernels.ScalarMath.COS_2;
import static org.waveloom.kernels.ScalarMath.COS_4;
import static org.waveloom.kernels.ScalarMath.COS_6;
import static org.waveloom.kernels.ScalarMath.COS_8;
import static org.waveloom.kernels.ScalarMath.EXPONENT_BIAS;
import static org.waveloom.kernels.ScalarMath.EXP_2;
import static org.waveloom.kernels.ScalarMath.EXP_3;
import static org.waveloom.kernels.ScalarMath.EXP_4;
import static org.waveloom.kernels.ScalarMath.EXP_5;
import static org.waveloom.kernels.ScalarMath.EXP_6;
import static org.waveloom.kernels.ScalarMath.EXP_LIMIT;
import static org.waveloom.kernels.ScalarMath.FRACTION_BITS;
import static org.waveloom.kernels.ScalarMath.INVERSE_PI;
import static org.waveloom.kernels.ScalarMath.LEAST_NORMAL_BITS;
import static org.waveloom.kernels.ScalarMath.LN2;
import static org.waveloom.kernels.ScalarMath.LN2_REST;
import static org.waveloom.kernels.ScalarMath.LOG2_E;
import static org.waveloom.kernels.ScalarMath.LOG_2;
import static org.waveloom.kernels.ScalarMath.LOG_3;
import static org.waveloom.kernels.ScalarMath.LOG_4;
import static org.waveloom.kernels.ScalarMath.LOG_5;
import static org.waveloom.kernels.ScalarMath.LOG_6;
import static org.waveloom.kernels.ScalarMath.LOG_7;
import static org.waveloom.kernels.ScalarMath.LOG_8;
import static org.waveloom.kernels.ScalarMath.LOG_9;
import static org.waveloom.kernels.ScalarMath.PI;
import static org.waveloom.kernels.ScalarMath.PI_REST;
import static org.waveloom.kernels.ScalarMath.ROOT_HALF_BITS;
import static org.waveloom.kernels.ScalarMath.ROUNDER;
import static org.waveloom.kernels.ScalarMath.ROUNDER_BITS;
import static org.waveloom.kernels.ScalarMath.SIGN_BIT;
import static org.waveloom.kernels.ScalarMath.SIN_3;
import static org.waveloom.kernels.ScalarMath.SIN_5;
import static org.waveloom.kernels.ScalarMath.SIN_7;
import static org.waveloom.kernels.ScalarMath.SIN_9;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The functions of {@link ScalarMath}, bit for bit, over a whole number of vectors. Each is a loop
 * of its own: once a caller has grown large, the JIT no longer inlines a function that takes a
 * vector, and boxes every argument.
 */
final class VectorMath {
  /** The preferred species, but no wider than the 16 lanes that fix the order of operations. */
  static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  static final int LANES = FLOATS.length();

  private VectorMath() {}

  static void exp(float[] in, float[] out, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector x = fromArray(FLOATS, in, i);
      FloatVector bounded =
          x.blend(-EXP_LIMIT, x.lt(-EXP_LIMIT)).blend(EXP_LIMIT, x.compare(GT, EXP_LIMIT));
      FloatVector rounded = bounded.fma(LOG2_E, ROUNDER + EXPONENT_BIAS);
      FloatVector octaves = rounded.sub(ROUNDER + EXPONENT_BIAS);
      FloatVector rest = octaves.fma(broadcast(FLOATS, -LN2), bounded);
      rest = octaves.fma(broadcast(FLOATS, -LN2_REST), rest);
      rest.fma(EXP_6, EXP_5)
          .fma(rest, broadcast(FLOATS, EXP_4))
          .fma(rest, broadcast(FLOATS, EXP_3))
          .fma(rest, broadcast(FLOATS, EXP_2))
          .fma(rest, broadcast(FLOATS, 1f))
          .fma(rest, broadcast(FLOATS, 1f))
          .mul(rounded.reinterpretAsInts().lanewise(LSHL, FRACTION_BITS).reinterpretAsFloats())
          .intoArray(out, i);
    }
  }

  static void log(float[] in, float[] out, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector x = fromArray(FLOATS, in, i);
      IntVector bits = x.reinterpretAsInts();
      IntVector exponent = bits.sub(ROOT_HALF_BITS).lanewise(ASHR, FRACTION_BITS);
      FloatVector rest =
          bits.sub(exponent.lanewise(LSHL, FRACTION_BITS)).reinterpretAsFloats().sub(1f);
      FloatVector octaves = exponent.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER);
      FloatVector sum =
          rest.fma(LOG_9, LOG_8)
              .fma(rest, broadcast(FLOATS, LOG_7))
              .fma(rest, broadcast(FLOATS, LOG_6))
              .fma(rest, broadcast(FLOATS, LOG_5))
              .fma(rest, broadcast(FLOATS, LOG_4))
              .fma(rest, broadcast(FLOATS, LOG_3))
              .fma(rest, broadcast(FLOATS, LOG_2))
              .fma(rest.mul(rest), rest);
      x.fma(broadcast(FLOATS, 0f), octaves.fma(broadcast(FLOATS, LN2), sum)).intoArray(out, i);
    }
  }

  static void sincos(float[] angle, float[] sin, float[] cos, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector x = fromArray(FLOATS, angle, i);
      FloatVector rounded = x.fma(INVERSE_PI, ROUNDER);
      FloatVector halfTurns = rounded.sub(ROUNDER);
      FloatVector rest =
          halfTurns.fma(broadcast(FLOATS, -PI_REST), halfTurns.fma(broadcast(FLOATS, -PI), x));
      FloatVector square = rest.mul(rest);
      IntVector sign = rounded.reinterpretAsInts().lanewise(LSHL, 31);
      square
          .fma(SIN_9, SIN_7)
          .fma(square, broadcast(FLOATS, SIN_5))
          .fma(square, broadcast(FLOATS, SIN_3))
          .fma(square.mul(rest), rest)
          .reinterpretAsInts()
          .lanewise(XOR, sign)
          .reinterpretAsFloats()
          .intoArray(sin, i);
      square
          .fma(COS_10, COS_8)
          .fma(square, broadcast(FLOATS, COS_6))
          .fma(square, broadcast(FLOATS, COS_4))
          .fma(square, broadcast(FLOATS, COS_2))
          .fma(square, broadcast(FLOATS, 1f))
          .reinterpretAsInts()
          .lanewise(XOR, sign)
          .reinterpretAsFloats()
          .intoArray(cos, i);
    }
  }

  static void atan2(float[] im, float[] re, float[] out, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector y = fromArray(FLOATS, im, i);
      FloatVector x = fromArray(FLOATS, re, i);
      IntVector height = y.abs().reinterpretAsInts();
      IntVector width = x.abs().reinterpretAsInts();
      FloatVector larger = height.max(width).max(LEAST_NORMAL_BITS).reinterpretAsFloats();
      FloatVector slope = height.min(width).reinterpretAsFloats().div(larger);
      FloatVector square = slope.mul(slope);
      FloatVector angle =
          square
              .fma(ATAN_15, ATAN_13)
              .fma(square, broadcast(FLOATS, ATAN_11))
              .fma(square, broadcast(FLOATS, ATAN_9))
              .fma(square, broadcast(FLOATS, ATAN_7))
              .fma(square, broadcast(FLOATS, ATAN_5))
              .fma(square, broadcast(FLOATS, ATAN_3))
              .fma(square.mul(slope), slope);
      angle = angle.blend(angle.fma(-1f, PI / 2), x.abs().lt(y.abs()));
      angle = angle.blend(angle.fma(-1f, PI), x.lt(0f));
      angle
          .reinterpretAsInts()
          .or(y.reinterpretAsInts().and(SIGN_BIT))
          .reinterpretAsFloats()
          .intoArray(out, i);
    }
  }
}
