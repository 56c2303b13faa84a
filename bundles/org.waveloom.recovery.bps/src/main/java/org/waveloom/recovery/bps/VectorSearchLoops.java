package org.waveloom.recovery.bps;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The loops of the search on the Vector API. */
final class VectorSearchLoops implements SearchLoops {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK / 2
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

  private final SearchLoops tail = new ScalarSearchLoops();

  @Override
  public void nearest(float[] re, float[] im, float[] terms, float[] distances, int from, int to) {
    for (int i = from; i < to; i += 2 * LANES) {
      nearestOfTwoVectors(re, im, terms, distances, i);
    }
  }

  private static void nearestOfTwoVectors(
      float[] re, float[] im, float[] terms, float[] distances, int at) {
    int order = terms.length / 3;
    FloatVector firstRe = fromArray(FLOATS, re, at);
    FloatVector firstIm = fromArray(FLOATS, im, at);
    FloatVector secondRe = fromArray(FLOATS, re, at + LANES);
    FloatVector secondIm = fromArray(FLOATS, im, at + LANES);
    FloatVector firstPower = firstRe.fma(firstRe, firstIm.mul(firstIm));
    FloatVector secondPower = secondRe.fma(secondRe, secondIm.mul(secondIm));
    IntVector highBits = IntVector.broadcast(INTS, -order);
    IntVector one = IntVector.broadcast(INTS, 1);
    IntVector label = IntVector.broadcast(INTS, 0);
    IntVector firstLeast = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector secondLeast = firstLeast;
    for (int term = 0; term < terms.length; term += 3) {
      FloatVector byRe = broadcast(FLOATS, terms[term]);
      FloatVector byIm = broadcast(FLOATS, terms[term + 1]);
      FloatVector energy = broadcast(FLOATS, terms[term + 2]);
      FloatVector first = firstRe.fma(byRe, firstIm.fma(byIm, firstPower.add(energy)));
      FloatVector second = secondRe.fma(byRe, secondIm.fma(byIm, secondPower.add(energy)));
      firstLeast = firstLeast.min(first.reinterpretAsInts().and(highBits).or(label));
      secondLeast = secondLeast.min(second.reinterpretAsInts().and(highBits).or(label));
      label = label.add(one);
    }
    firstLeast.reinterpretAsFloats().intoArray(distances, at);
    secondLeast.reinterpretAsFloats().intoArray(distances, at + LANES);
  }

  @Override
  public void addShifted(float[] near, float[] far, int shift, float[] out, int from, int to) {
    int whole = from + FLOATS.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      fromArray(FLOATS, near, i).add(fromArray(FLOATS, far, i + shift)).intoArray(out, i);
    }
    tail.addShifted(near, far, shift, out, whole, to);
  }

  @Override
  public void keepLeast(float[] costs, float phase, float[] least, float[] phases, int from) {
    int whole = from + FLOATS.loopBound(least.length - from);
    for (int i = from; i < whole; i += LANES) {
      FloatVector cost = fromArray(FLOATS, costs, i);
      FloatVector known = fromArray(FLOATS, least, i);
      VectorMask<Float> better = cost.lt(known);
      known.blend(cost, better).intoArray(least, i);
      fromArray(FLOATS, phases, i).blend(broadcast(FLOATS, phase), better).intoArray(phases, i);
    }
    tail.keepLeast(costs, phase, least, phases, whole);
  }
}
