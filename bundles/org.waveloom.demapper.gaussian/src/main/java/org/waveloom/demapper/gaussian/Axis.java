package org.waveloom.demapper.gaussian;

import java.util.ArrayList;
import java.util.List;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;

/**
 * One of the two independent amplitude modulations that make up a constellation such as square QAM.
 * Demapping both takes 2√M distances in place of M.
 *
 * @param real whether this is the in-phase axis
 * @param mask the bits of a label that choose the level on this axis
 */
record Axis(boolean real, int mask) {
  /** How far rounding may take a probability from the product of its two factors. */
  private static final double ROUNDING = 5e-7;

  /** Returns the axes that carry bits, or none if the points or their priors do not separate. */
  static List<Axis> of(Constellation constellation) {
    int realMask = 0;
    for (int bit = 1; bit < constellation.order(); bit <<= 1) {
      realMask |= constellation.re()[bit] != constellation.re()[0] ? bit : 0;
    }
    if (!separates(constellation, realMask)) {
      return List.of();
    }
    List<Axis> axes = new ArrayList<>();
    axes.add(new Axis(true, realMask));
    axes.add(new Axis(false, (constellation.order() - 1) & ~realMask));
    axes.removeIf(axis -> axis.mask() == 0);
    return axes;
  }

  private static boolean separates(Constellation constellation, int realMask) {
    float[] re = constellation.re();
    float[] im = constellation.im();
    float[] priors = constellation.probabilities();
    for (int label = 0; label < priors.length; label++) {
      double product = (double) priors[label & realMask] * priors[label & ~realMask];
      if (re[label] != re[label & realMask]
          || im[label] != im[label & ~realMask]
          || Math.abs((double) priors[label] * priors[0] - product) > ROUNDING * product) {
        return false;
      }
    }
    return priors[0] > 0;
  }

  int levels() {
    return 1 << Integer.bitCount(mask);
  }

  /** Returns the values of the labels that have no bit set on the other axis, in order. */
  float[] select(float[] byLabel, Frame frame) {
    float[] byLevel = frame.floats(levels());
    int label = 0;
    for (int level = 0; level < byLevel.length; level++) {
      byLevel[level] = byLabel[label];
      label = ((label | ~mask) + 1) & mask;
    }
    return byLevel;
  }

  /** Returns the rows of LLRs that belong to this axis. */
  float[][] rows(float[][] llrs) {
    float[][] rows = new float[Integer.bitCount(mask)][];
    int row = 0;
    for (int bit = 0; bit < llrs.length; bit++) {
      if (((mask >> (llrs.length - 1 - bit)) & 1) != 0) {
        rows[row++] = llrs[bit];
      }
    }
    return rows;
  }
}
