package org.waveloom.metric;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.waveloom.api.Signal;

/** The loops with symbols across the lanes. */
final class VectorSymbolLoops implements SymbolLoops {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int ONE = Float.floatToRawIntBits(1);

  private final SymbolLoops rest = new ScalarSymbolLoops();

  @Override
  public int countNearerToAnother(Signal received, Signal sent, Signal points, int from) {
    int count = 0;
    int i = from;
    for (; i + FLOATS.length() <= received.length(); i += FLOATS.length()) {
      count += countInVector(received, sent, points.re(), points.im(), i);
    }
    return count + rest.countNearerToAnother(received, sent, points, i);
  }

  /** Squared distances are not negative, so their bits are ordered as they are. */
  private static int countInVector(
      Signal received, Signal sent, float[] pointsRe, float[] pointsIm, int i) {
    FloatVector re = FloatVector.fromArray(FLOATS, received.re(), i);
    FloatVector im = FloatVector.fromArray(FLOATS, received.im(), i);
    FloatVector errorRe = re.sub(FloatVector.fromArray(FLOATS, sent.re(), i));
    FloatVector errorIm = im.sub(FloatVector.fromArray(FLOATS, sent.im(), i));
    IntVector own = errorRe.mul(errorRe).add(errorIm.mul(errorIm)).reinterpretAsInts();
    IntVector least = own;
    for (int label = 0; label < pointsRe.length; label++) {
      FloatVector awayRe = re.sub(pointsRe[label]);
      FloatVector awayIm = im.sub(pointsIm[label]);
      least = least.min(awayRe.mul(awayRe).add(awayIm.mul(awayIm)).reinterpretAsInts());
    }
    return least.lt(own).trueCount();
  }

  @Override
  public void addCrossEntropy(
      float[] llrs,
      float[] odds,
      int[] labels,
      int shift,
      float[] penalty,
      float[] factor,
      int from) {
    int i = from;
    for (; i + FLOATS.length() <= llrs.length; i += FLOATS.length()) {
      FloatVector against = signs(labels, shift, i).mul(FloatVector.fromArray(FLOATS, llrs, i));
      FloatVector.fromArray(FLOATS, penalty, i)
          .add(against.blend(0, against.lt(0)))
          .intoArray(penalty, i);
      FloatVector.fromArray(FLOATS, factor, i)
          .mul(FloatVector.fromArray(FLOATS, odds, i).add(1))
          .intoArray(factor, i);
    }
    rest.addCrossEntropy(llrs, odds, labels, shift, penalty, factor, i);
  }

  @Override
  public void addCrossEntropySlope(
      float[] llrs,
      float[] odds,
      int[] labels,
      int shift,
      float scale,
      float[] gradient,
      int from) {
    int i = from;
    for (; i + FLOATS.length() <= llrs.length; i += FLOATS.length()) {
      FloatVector sign = signs(labels, shift, i);
      FloatVector odd = FloatVector.fromArray(FLOATS, odds, i);
      VectorMask<Float> right = sign.mul(FloatVector.fromArray(FLOATS, llrs, i)).lt(0);
      FloatVector rounded = odd.add(NEGLIGIBLE).sub(NEGLIGIBLE);
      FloatVector wrong = FloatVector.broadcast(FLOATS, 1f).blend(rounded, right).div(odd.add(1));
      FloatVector.fromArray(FLOATS, gradient, i)
          .add(wrong.mul(sign).mul(scale))
          .intoArray(gradient, i);
    }
    rest.addCrossEntropySlope(llrs, odds, labels, shift, scale, gradient, i);
  }

  /** Moves each label's bit into the sign of the number 1. */
  private static FloatVector signs(int[] labels, int shift, int i) {
    return IntVector.fromArray(INTS, labels, i)
        .lanewise(VectorOperators.LSHL, 31 - shift)
        .and(Integer.MIN_VALUE)
        .or(ONE)
        .reinterpretAsFloats();
  }
}
