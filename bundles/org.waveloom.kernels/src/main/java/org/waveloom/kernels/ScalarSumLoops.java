package org.waveloom.kernels;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

/** The plain twin of {@link VectorSumLoops}. */
final class ScalarSumLoops implements SumLoops {
  @Override
  public void split(float[] costs, float[] mantissas, int from, int to) {
    for (int i = from; i < to; i++) {
      float fraction = fraction(costs[i]);
      costs[i] -= fraction;
      mantissas[i] = power(fraction);
    }
  }

  private static float fraction(float cost) {
    float bounded = lesser(cost, WHOLE);
    return bounded - ((bounded + ROUNDER) - ROUNDER);
  }

  private static float power(float fraction) {
    float power = Math.fma(fraction, POWER_5, POWER_4);
    power = Math.fma(power, fraction, POWER_3);
    power = Math.fma(power, fraction, POWER_2);
    power = Math.fma(power, fraction, POWER_1);
    return Math.fma(power, fraction, POWER_0);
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
  public void branch(
      Rows rates, int parent, int children, Rows totals, int total, float[] gradients, int bit) {
    int width = rates.width();
    for (int value = 0; value < 2; value++) {
      for (int i = 0; i < width; i++) {
        float gradient = gradients[bit * width + i];
        float signed = Math.abs(gradient) < LEAST_SLOPE ? 0 : gradient * (2 * value - 1);
        float own = totals.costs()[(total + value) * width + i];
        float inherited = rates.costs()[parent * width + i];
        float most = Math.max(own, inherited);
        float rate = signed / totals.mantissas()[(total + value) * width + i];
        float before = rates.mantissas()[parent * width + i] * (scale(inherited, most) * RESCALE);
        rates.costs()[(children + value) * width + i] = most;
        rates.mantissas()[(children + value) * width + i] =
            Math.fma(rate, scale(own, most) * RESCALE, before);
      }
    }
  }

  @Override
  public void spread(
      float[] costs, int first, Rows rates, int high, int low, int count, float[] slopes) {
    int width = rates.width();
    for (int entry = 0; entry < count * width; entry++) {
      int shared = high * width + entry % width;
      int own = low * width + entry;
      float fraction = fraction(costs[first * width + entry]);
      float cost = costs[first * width + entry] - fraction;
      float rate = rates.mantissas()[shared] * (scale(rates.costs()[shared], cost) * RESCALE);
      rate = Math.fma(rates.mantissas()[own], scale(rates.costs()[own], cost) * RESCALE, rate);
      slopes[first * width + entry] = power(fraction) * rate;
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
