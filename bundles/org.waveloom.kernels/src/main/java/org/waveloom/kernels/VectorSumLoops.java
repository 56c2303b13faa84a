package org.waveloom.kernels;

import static jdk.incubator.vector.VectorOperators.LSHL;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops of {@link LabelSums}, with symbols across the lanes. */
final class VectorSumLoops implements SumLoops {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);
  private static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

  @Override
  public void split(float[] costs, float[] mantissas, int length) {
    for (int i = 0; i < length; i += LANES) {
      FloatVector cost = FloatVector.fromArray(FLOATS, costs, i);
      FloatVector bounded = cost.reinterpretAsInts().min(WHOLE_BITS).reinterpretAsFloats();
      FloatVector fraction = bounded.sub(bounded.add(ROUNDER).sub(ROUNDER));
      cost.sub(fraction).intoArray(costs, i);
      FloatVector.broadcast(FLOATS, POWER_5)
          .fma(fraction, FloatVector.broadcast(FLOATS, POWER_4))
          .fma(fraction, FloatVector.broadcast(FLOATS, POWER_3))
          .fma(fraction, FloatVector.broadcast(FLOATS, POWER_2))
          .fma(fraction, FloatVector.broadcast(FLOATS, POWER_1))
          .fma(fraction, FloatVector.broadcast(FLOATS, POWER_0))
          .intoArray(mantissas, i);
    }
  }

  @Override
  public void least(Sum sum, float[] costs) {
    int stride = sum.stride();
    int end = sum.end();
    for (int i = 0; i < sum.width(); i += LANES) {
      IntVector least = IntVector.broadcast(IntVector.SPECIES_PREFERRED, Integer.MAX_VALUE);
      for (int term = sum.first() + i; term < end; term += 2 * stride) {
        IntVector one = FloatVector.fromArray(FLOATS, costs, term).reinterpretAsInts();
        IntVector other = FloatVector.fromArray(FLOATS, costs, term + stride).reinterpretAsInts();
        least = least.min(one.min(other));
      }
      least.reinterpretAsFloats().intoArray(costs, sum.total() + i);
    }
  }

  @Override
  public void add(Sum sum, float[] costs, float[] mantissas) {
    int stride = sum.stride();
    int end = sum.end();
    for (int i = 0; i < sum.width(); i += LANES) {
      FloatVector least = FloatVector.fromArray(FLOATS, costs, sum.total() + i);
      FloatVector total = FloatVector.zero(FLOATS);
      for (int term = sum.first() + i; term < end; term += stride) {
        FloatVector exponent =
            least.sub(FloatVector.fromArray(FLOATS, costs, term)).add(ROUNDER + DEPTH);
        FloatVector scale =
            exponent.reinterpretAsInts().max(ROUNDER_BITS).lanewise(LSHL, 23).reinterpretAsFloats();
        total = FloatVector.fromArray(FLOATS, mantissas, term).fma(scale, total);
      }
      total.mul(RESCALE).intoArray(mantissas, sum.total() + i);
    }
  }

  @Override
  public void ratio(float[] mantissas, int zero, float[] ratios, int to, int width) {
    for (int i = 0; i < width; i += LANES) {
      FloatVector.fromArray(FLOATS, mantissas, zero + width + i)
          .div(FloatVector.fromArray(FLOATS, mantissas, zero + i))
          .intoArray(ratios, to + i);
    }
  }

  @Override
  public void llr(float[] costs, int zero, float[] logRatios, int from, int width) {
    FloatVector natsPerBit = FloatVector.broadcast(FLOATS, NATS_PER_BIT);
    for (int i = 0; i < width; i += LANES) {
      FloatVector.fromArray(FLOATS, costs, zero + i)
          .sub(FloatVector.fromArray(FLOATS, costs, zero + width + i))
          .fma(natsPerBit, FloatVector.fromArray(FLOATS, logRatios, from + i))
          .intoArray(costs, zero + i);
    }
  }

  @Override
  public void negate(float[] slopes, int zero, int width) {
    for (int i = 0; i < width; i += LANES) {
      FloatVector.fromArray(FLOATS, slopes, zero + width + i).neg().intoArray(slopes, zero + i);
    }
  }

  @Override
  public void share(Sum sum, float[] costs, float[] mantissas, float[] slopes) {
    int stride = sum.stride();
    int end = sum.end();
    for (int i = 0; i < sum.width(); i += LANES) {
      FloatVector least = FloatVector.fromArray(FLOATS, costs, sum.total() + i);
      FloatVector slope = FloatVector.fromArray(FLOATS, slopes, sum.total() + i);
      FloatVector rate =
          slope
              .blend(FloatVector.zero(FLOATS), slope.abs().lt(LEAST_SLOPE))
              .div(FloatVector.fromArray(FLOATS, mantissas, sum.total() + i));
      for (int term = sum.first() + i; term < end; term += stride) {
        FloatVector exponent =
            least.sub(FloatVector.fromArray(FLOATS, costs, term)).add(ROUNDER + DEPTH);
        IntVector scale = exponent.reinterpretAsInts().max(ROUNDER_BITS).lanewise(LSHL, 23);
        scale
            .reinterpretAsFloats()
            .mul(RESCALE)
            .mul(FloatVector.fromArray(FLOATS, mantissas, term))
            .fma(rate, FloatVector.fromArray(FLOATS, slopes, term))
            .intoArray(slopes, term);
      }
    }
  }

  @Override
  public void route(Sum sum, float[] costs, float[] slopes) {
    for (int i = 0; i < sum.width(); i += LANES) {
      FloatVector least = FloatVector.fromArray(FLOATS, costs, sum.total() + i);
      FloatVector left = FloatVector.fromArray(FLOATS, slopes, sum.total() + i);
      for (int term = sum.first() + i; term < sum.end(); term += sum.stride()) {
        FloatVector cost = FloatVector.fromArray(FLOATS, costs, term);
        FloatVector taken = FloatVector.zero(FLOATS).blend(left, cost.eq(least));
        FloatVector.fromArray(FLOATS, slopes, term).add(taken).intoArray(slopes, term);
        left = left.sub(taken);
      }
    }
  }
}
