package org.waveloom.kernels;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/** The plain twin of {@link VectorSumLoops}. */
final class ScalarSumLoops implements SumLoops {
  @Override
  public void split(float[] costs, float[] mantissas, int from, int to) {
    for (int i = from; i < to; i++) {
      float bounded = lesser(costs[i], WHOLE);
      float fraction = bounded - ((bounded + ROUNDER) - ROUNDER);
      costs[i] -= fraction;
      float power = Math.fma(fraction, POWER_5, POWER_4);
      power = Math.fma(power, fraction, POWER_3);
      power = Math.fma(power, fraction, POWER_2);
      power = Math.fma(power, fraction, POWER_1);
      mantissas[i] = Math.fma(power, fraction, POWER_0);
    }
  }

  @Override
  public void least(Sum sum, float[] costs) {
    for (int i = 0; i < sum.length(); i++) {
      float least = costs[sum.first() + i];
      for (int term = sum.first() + sum.length() + i; term < sum.end(); term += sum.length()) {
        least = lesser(least, costs[term]);
      }
      costs[sum.total() + i] = least;
    }
  }

  @Override
  public void addTwo(Sum sum, float[] costs, float[] mantissas) {
    add(sum, costs, mantissas);
  }

  @Override
  public void addFour(Sum sum, float[] costs, float[] mantissas) {
    add(sum, costs, mantissas);
  }

  private void add(Sum sum, float[] costs, float[] mantissas) {
    least(sum, costs);
    for (int i = 0; i < sum.length(); i++) {
      float total = 0;
      for (int term = sum.first() + i; term < sum.end(); term += sum.length()) {
        total = Math.fma(mantissas[term], scale(costs[sum.total() + i], costs[term]), total);
      }
      mantissas[sum.total() + i] = total * RESCALE;
    }
  }

  @Override
  public void ratio(float[] mantissas, int zero, float[] ratios, int to, int width) {
    for (int i = 0; i < width; i++) {
      ratios[to + i] = mantissas[zero + width + i] / mantissas[zero + i];
    }
  }

  @Override
  public void llr(float[] costs, int zero, float[] logRatios, int from, int width) {
    for (int i = 0; i < width; i++) {
      float bits = costs[zero + i] - costs[zero + width + i];
      costs[zero + i] = Math.fma(bits, NATS_PER_BIT, logRatios[from + i]);
    }
  }

  @Override
  public void negate(float[] slopes, int zero, int width) {
    for (int i = 0; i < width; i++) {
      slopes[zero + i] = -slopes[zero + width + i];
    }
  }

  @Override
  public void share(Sum sum, float[] costs, float[] mantissas, float[] slopes) {
    for (int i = 0; i < sum.length(); i++) {
      int total = sum.total() + i;
      float slope = Math.abs(slopes[total]) < LEAST_SLOPE ? 0 : slopes[total];
      float rate = slope / mantissas[total];
      for (int term = sum.first() + i; term < sum.end(); term += sum.length()) {
        float size = scale(costs[total], costs[term]) * RESCALE * mantissas[term];
        slopes[term] = Math.fma(size, rate, slopes[term]);
      }
    }
  }

  @Override
  public void route(Sum sum, float[] costs, float[] slopes) {
    for (int i = 0; i < sum.length(); i++) {
      float left = slopes[sum.total() + i];
      for (int term = sum.first() + i; term < sum.end(); term += sum.length()) {
        float taken = costs[term] == costs[sum.total() + i] ? left : 0;
        slopes[term] += taken;
        left -= taken;
      }
    }
  }

  private static float lesser(float one, float other) {
    return intBitsToFloat(Math.min(floatToRawIntBits(one), floatToRawIntBits(other)));
  }

  /** Returns 2^(least − cost) / RESCALE, or zero below the depth. */
  private static float scale(float least, float cost) {
    int exponent = floatToRawIntBits((least - cost) + (ROUNDER + DEPTH));
    return intBitsToFloat(Math.max(exponent, floatToRawIntBits(ROUNDER)) << 23);
  }
}
