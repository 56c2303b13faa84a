package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link LabelSums}, with symbols across the lanes. The terms of a sum are written
 * out, since a vector that is passed to a method may be boxed.
 */
final class VectorSumLoops implements SumLoops {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);
  private static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

  @Override
  public void split(float[] costs, float[] mantissas, int from, int to) {
    for (int i = from; i < to; i += LANES) {
      FloatVector cost = fromArray(FLOATS, costs, i);
      FloatVector bounded = cost.reinterpretAsInts().min(WHOLE_BITS).reinterpretAsFloats();
      FloatVector fraction = bounded.sub(bounded.add(ROUNDER).sub(ROUNDER));
      cost.sub(fraction).intoArray(costs, i);
      broadcast(FLOATS, POWER_5)
          .fma(fraction, broadcast(FLOATS, POWER_4))
          .fma(fraction, broadcast(FLOATS, POWER_3))
          .fma(fraction, broadcast(FLOATS, POWER_2))
          .fma(fraction, broadcast(FLOATS, POWER_1))
          .fma(fraction, broadcast(FLOATS, POWER_0))
          .intoArray(mantissas, i);
    }
  }

  @Override
  public void least(Sum sum, float[] costs) {
    int length = sum.length();
    // Of two terms, the last pair is the first again.
    int lastPair = sum.end() - 2 * length;
    for (int i = 0; i < length; i += LANES) {
      fromArray(FLOATS, costs, sum.first() + i)
          .reinterpretAsInts()
          .min(fromArray(FLOATS, costs, sum.first() + length + i).reinterpretAsInts())
          .min(fromArray(FLOATS, costs, lastPair + i).reinterpretAsInts())
          .min(fromArray(FLOATS, costs, lastPair + length + i).reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(costs, sum.total() + i);
    }
  }

  @Override
  public void addTwo(Sum sum, float[] costs, float[] mantissas) {
    int first = sum.first();
    int length = sum.length();
    for (int i = 0; i < length; i += LANES) {
      FloatVector cost0 = fromArray(FLOATS, costs, first + i);
      FloatVector cost1 = fromArray(FLOATS, costs, first + length + i);
      IntVector bits = cost0.reinterpretAsInts().min(cost1.reinterpretAsInts());
      FloatVector least = bits.reinterpretAsFloats();
      bits = least.sub(cost0).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
      FloatVector scale = bits.lanewise(LSHL, 23).reinterpretAsFloats();
      FloatVector total = fromArray(FLOATS, mantissas, first + i).mul(scale);
      bits = least.sub(cost1).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
      scale = bits.lanewise(LSHL, 23).reinterpretAsFloats();
      total = fromArray(FLOATS, mantissas, first + length + i).fma(scale, total);
      least.intoArray(costs, sum.total() + i);
      total.mul(RESCALE).intoArray(mantissas, sum.total() + i);
    }
  }

  @Override
  public void addFour(Sum sum, float[] costs, float[] mantissas) {
    int first = sum.first();
    int length = sum.length();
    for (int i = 0; i < length; i += LANES) {
      FloatVector cost0 = fromArray(FLOATS, costs, first + i);
      FloatVector cost1 = fromArray(FLOATS, costs, first + length + i);
      FloatVector cost2 = fromArray(FLOATS, costs, first + 2 * length + i);
      FloatVector cost3 = fromArray(FLOATS, costs, first + 3 * length + i);
      IntVector bits = cost0.reinterpretAsInts().min(cost1.reinterpretAsInts());
      FloatVector least =
          bits.min(cost2.reinterpretAsInts().min(cost3.reinterpretAsInts())).reinterpretAsFloats();
      bits = least.sub(cost0).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
      FloatVector scale = bits.lanewise(LSHL, 23).reinterpretAsFloats();
      FloatVector total = fromArray(FLOATS, mantissas, first + i).mul(scale);
      bits = least.sub(cost1).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
      scale = bits.lanewise(LSHL, 23).reinterpretAsFloats();
      total = fromArray(FLOATS, mantissas, first + length + i).fma(scale, total);
      bits = least.sub(cost2).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
      scale = bits.lanewise(LSHL, 23).reinterpretAsFloats();
      total = fromArray(FLOATS, mantissas, first + 2 * length + i).fma(scale, total);
      bits = least.sub(cost3).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
      scale = bits.lanewise(LSHL, 23).reinterpretAsFloats();
      total = fromArray(FLOATS, mantissas, first + 3 * length + i).fma(scale, total);
      least.intoArray(costs, sum.total() + i);
      total.mul(RESCALE).intoArray(mantissas, sum.total() + i);
    }
  }

  @Override
  public void ratio(float[] mantissas, int zero, float[] ratios, int to, int width) {
    for (int i = 0; i < width; i += LANES) {
      fromArray(FLOATS, mantissas, zero + width + i)
          .div(fromArray(FLOATS, mantissas, zero + i))
          .intoArray(ratios, to + i);
    }
  }

  @Override
  public void llr(float[] costs, int zero, float[] logRatios, int from, int width) {
    FloatVector natsPerBit = broadcast(FLOATS, NATS_PER_BIT);
    for (int i = 0; i < width; i += LANES) {
      fromArray(FLOATS, costs, zero + i)
          .sub(fromArray(FLOATS, costs, zero + width + i))
          .fma(natsPerBit, fromArray(FLOATS, logRatios, from + i))
          .intoArray(costs, zero + i);
    }
  }

  @Override
  public void negate(float[] slopes, int zero, int width) {
    for (int i = 0; i < width; i += LANES) {
      fromArray(FLOATS, slopes, zero + width + i).neg().intoArray(slopes, zero + i);
    }
  }

  @Override
  public void branch(
      Rows rates, int parent, int children, Rows totals, int total, float[] gradients, int bit) {
    int width = rates.width();
    float[] costs = rates.costs();
    float[] mantissas = rates.mantissas();
    for (int value = 0; value < 2; value++) {
      int from = (total + value) * width;
      int to = (children + value) * width;
      for (int i = 0; i < width; i += LANES) {
        FloatVector gradient = fromArray(FLOATS, gradients, bit * width + i);
        FloatVector rate =
            gradient
                .mul(2 * value - 1f)
                .blend(FloatVector.zero(FLOATS), gradient.abs().lt(LEAST_SLOPE))
                .div(fromArray(FLOATS, totals.mantissas(), from + i));
        FloatVector own = fromArray(FLOATS, totals.costs(), from + i);
        FloatVector inherited = fromArray(FLOATS, costs, parent * width + i);
        FloatVector most =
            own.reinterpretAsInts().max(inherited.reinterpretAsInts()).reinterpretAsFloats();
        IntVector bits =
            inherited.sub(most).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
        FloatVector scale = bits.lanewise(LSHL, 23).reinterpretAsFloats().mul(RESCALE);
        FloatVector before = fromArray(FLOATS, mantissas, parent * width + i).mul(scale);
        bits = own.sub(most).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
        scale = bits.lanewise(LSHL, 23).reinterpretAsFloats().mul(RESCALE);
        most.intoArray(costs, to + i);
        rate.fma(scale, before).intoArray(mantissas, to + i);
      }
    }
  }

  @Override
  public void spread(
      float[] costs, int first, Rows rates, int high, int low, int count, float[] slopes) {
    int width = rates.width();
    float[] exponents = rates.costs();
    float[] mantissas = rates.mantissas();
    int points = first * width;
    int own = low * width;
    for (int i = 0; i < width; i += LANES) {
      FloatVector sharedCost = fromArray(FLOATS, exponents, high * width + i);
      FloatVector sharedRate = fromArray(FLOATS, mantissas, high * width + i);
      for (int entry = i; entry < count * width; entry += width) {
        FloatVector cost = fromArray(FLOATS, costs, points + entry);
        FloatVector bounded = cost.reinterpretAsInts().min(WHOLE_BITS).reinterpretAsFloats();
        FloatVector fraction = bounded.sub(bounded.add(ROUNDER).sub(ROUNDER));
        cost = cost.sub(fraction);
        IntVector bits =
            sharedCost.sub(cost).add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
        FloatVector rate =
            sharedRate.mul(bits.lanewise(LSHL, 23).reinterpretAsFloats().mul(RESCALE));
        FloatVector exponent = fromArray(FLOATS, exponents, own + entry).sub(cost);
        bits = exponent.add(ROUNDER + DEPTH).reinterpretAsInts().max(ROUNDER_BITS);
        FloatVector scale = bits.lanewise(LSHL, 23).reinterpretAsFloats().mul(RESCALE);
        broadcast(FLOATS, POWER_5)
            .fma(fraction, broadcast(FLOATS, POWER_4))
            .fma(fraction, broadcast(FLOATS, POWER_3))
            .fma(fraction, broadcast(FLOATS, POWER_2))
            .fma(fraction, broadcast(FLOATS, POWER_1))
            .fma(fraction, broadcast(FLOATS, POWER_0))
            .mul(fromArray(FLOATS, mantissas, own + entry).fma(scale, rate))
            .intoArray(slopes, points + entry);
      }
    }
  }

  @Override
  public void route(Sum sum, float[] costs, float[] slopes) {
    for (int i = 0; i < sum.length(); i += LANES) {
      FloatVector least = fromArray(FLOATS, costs, sum.total() + i);
      FloatVector left = fromArray(FLOATS, slopes, sum.total() + i);
      for (int term = sum.first() + i; term < sum.end(); term += sum.length()) {
        FloatVector cost = fromArray(FLOATS, costs, term);
        FloatVector taken = FloatVector.zero(FLOATS).blend(left, cost.eq(least));
        fromArray(FLOATS, slopes, term).add(taken).intoArray(slopes, term);
        left = left.sub(taken);
      }
    }
  }
}
