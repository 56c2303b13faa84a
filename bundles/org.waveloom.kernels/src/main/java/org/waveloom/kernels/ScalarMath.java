package org.waveloom.kernels;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;
import static java.lang.Math.fma;

/**
 * Elementary functions by range reduction and a polynomial, after Cody and Waite, "Software Manual
 * for the Elementary Functions". {@link VectorMath} does the same operations in the same order, so
 * the two give the same bits. The coefficients are least-squares fits at Chebyshev nodes.
 */
final class ScalarMath {
  /** Adding this rounds to a whole number, which then stands in the low bits of the sum. */
  static final float ROUNDER = 0x1.8p23f;

  static final int ROUNDER_BITS = 0x4b400000;
  static final int FRACTION_BITS = 23;
  static final int EXPONENT_BIAS = 127;
  static final int SIGN_BIT = 0x80000000;
  static final int ROOT_HALF_BITS = 0x3f3504f3;
  static final int LEAST_NORMAL_BITS = 0x00800000;

  static final float EXP_LIMIT = 88;
  static final float LOG2_E = (float) 1.4426950408889634;
  static final float LN2 = (float) 0.6931471805599453;
  static final float LN2_REST = (float) (0.6931471805599453 - LN2);
  static final float PI = (float) Math.PI;
  static final float PI_REST = (float) (Math.PI - PI);
  static final float INVERSE_PI = (float) (1 / Math.PI);

  static final float EXP_2 = 0.49999988f;
  static final float EXP_3 = 0.16666518f;
  static final float EXP_4 = 0.041669533f;
  static final float EXP_5 = 0.0083689215f;
  static final float EXP_6 = 0.0013751389f;

  static final float LOG_2 = -0.5f;
  static final float LOG_3 = 0.33333972f;
  static final float LOG_4 = -0.2500103f;
  static final float LOG_5 = 0.19960661f;
  static final float LOG_6 = -0.16586831f;
  static final float LOG_7 = 0.14949329f;
  static final float LOG_8 = -0.14203775f;
  static final float LOG_9 = 0.08518541f;

  static final float SIN_3 = -0.16666655f;
  static final float SIN_5 = 0.008332973f;
  static final float SIN_7 = -0.00019803572f;
  static final float SIN_9 = 2.5935697e-6f;

  static final float COS_2 = -0.5f;
  static final float COS_4 = 0.041666634f;
  static final float COS_6 = -0.0013888342f;
  static final float COS_8 = 2.4758658e-5f;
  static final float COS_10 = -2.6019254e-7f;

  static final float ATAN_3 = -0.3333143f;
  static final float ATAN_5 = 0.19959301f;
  static final float ATAN_7 = -0.13958122f;
  static final float ATAN_9 = 0.09745832f;
  static final float ATAN_11 = -0.0571118f;
  static final float ATAN_13 = 0.02258576f;
  static final float ATAN_15 = -0.0042316457f;

  private ScalarMath() {}

  /** Returns e^x: exactly 0 from -88 down, and e^88 from 88 up. */
  static float exp(float x) {
    float bounded = x < -EXP_LIMIT ? -EXP_LIMIT : x > EXP_LIMIT ? EXP_LIMIT : x;
    float rounded = fma(bounded, LOG2_E, ROUNDER + EXPONENT_BIAS);
    float octaves = rounded - (ROUNDER + EXPONENT_BIAS);
    float rest = fma(octaves, -LN2_REST, fma(octaves, -LN2, bounded));
    float sum = fma(fma(fma(fma(rest, EXP_6, EXP_5), rest, EXP_4), rest, EXP_3), rest, EXP_2);
    float power = intBitsToFloat(floatToRawIntBits(rounded) << FRACTION_BITS);
    return fma(fma(sum, rest, 1), rest, 1) * power;
  }

  /** Returns ln x for finite x of at least 0. Zero and subnormal numbers give about -88. */
  static float log(float x) {
    int bits = floatToRawIntBits(x);
    int exponent = (bits - ROOT_HALF_BITS) >> FRACTION_BITS;
    float rest = intBitsToFloat(bits - (exponent << FRACTION_BITS)) - 1;
    float octaves = intBitsToFloat(exponent + ROUNDER_BITS) - ROUNDER;
    float sum = fma(fma(fma(fma(rest, LOG_9, LOG_8), rest, LOG_7), rest, LOG_6), rest, LOG_5);
    sum = fma(fma(fma(sum, rest, LOG_4), rest, LOG_3), rest, LOG_2);
    // Zero times x passes a NaN on, which the integer steps would lose.
    return fma(x, 0, fma(octaves, LN2, fma(sum, rest * rest, rest)));
  }

  /** Returns sin x for |x| up to a million. */
  static float sin(float x) {
    float rounded = fma(x, INVERSE_PI, ROUNDER);
    float rest = reduced(x, rounded - ROUNDER);
    float square = rest * rest;
    float sum = fma(fma(fma(square, SIN_9, SIN_7), square, SIN_5), square, SIN_3);
    return negatedIfOdd(fma(sum, square * rest, rest), rounded);
  }

  /** Returns cos x for |x| up to a million. */
  static float cos(float x) {
    float rounded = fma(x, INVERSE_PI, ROUNDER);
    float rest = reduced(x, rounded - ROUNDER);
    float square = rest * rest;
    float sum = fma(fma(fma(square, COS_10, COS_8), square, COS_6), square, COS_4);
    return negatedIfOdd(fma(fma(sum, square, COS_2), square, 1), rounded);
  }

  private static float reduced(float x, float halfTurns) {
    return fma(halfTurns, -PI_REST, fma(halfTurns, -PI, x));
  }

  private static float negatedIfOdd(float value, float rounded) {
    return intBitsToFloat(floatToRawIntBits(value) ^ (floatToRawIntBits(rounded) << 31));
  }

  /** Returns the angle of the finite point x + jy, from -pi to pi; that of the origin is 0. */
  static float atan2(float y, float x) {
    int height = floatToRawIntBits(y) & ~SIGN_BIT;
    int width = floatToRawIntBits(x) & ~SIGN_BIT;
    float larger = intBitsToFloat(Math.max(Math.max(height, width), LEAST_NORMAL_BITS));
    float angle = atan(intBitsToFloat(Math.min(height, width)) / larger);
    angle = Math.abs(x) < Math.abs(y) ? PI / 2 - angle : angle;
    angle = x < 0 ? PI - angle : angle;
    return intBitsToFloat(floatToRawIntBits(angle) | (floatToRawIntBits(y) & SIGN_BIT));
  }

  private static float atan(float slope) {
    float square = slope * slope;
    float sum = fma(fma(fma(square, ATAN_15, ATAN_13), square, ATAN_11), square, ATAN_9);
    sum = fma(fma(fma(sum, square, ATAN_7), square, ATAN_5), square, ATAN_3);
    return fma(sum, square * slope, slope);
  }
}
