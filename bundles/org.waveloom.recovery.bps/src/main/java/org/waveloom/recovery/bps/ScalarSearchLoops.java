package org.waveloom.recovery.bps;

/** The plain twin of {@link VectorSearchLoops}. */
final class ScalarSearchLoops implements SearchLoops {
  @Override
  public void nearest(float[] re, float[] im, float[] terms, float[] distances, int from, int to) {
    int order = terms.length / 3;
    for (int i = from; i < to; i++) {
      float power = Math.fma(re[i], re[i], im[i] * im[i]);
      int least = Integer.MAX_VALUE;
      for (int label = 0; label < order; label++) {
        float rest = Math.fma(im[i], terms[3 * label + 1], power + terms[3 * label + 2]);
        float distance = Math.fma(re[i], terms[3 * label], rest);
        least = Math.min(least, (Float.floatToRawIntBits(distance) & -order) | label);
      }
      distances[i] = Float.intBitsToFloat(least);
    }
  }

  @Override
  public void addShifted(float[] near, float[] far, int shift, float[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = near[i] + far[i + shift];
    }
  }

  @Override
  public void keepLeast(float[] costs, float phase, float[] least, float[] phases, int from) {
    for (int i = from; i < least.length; i++) {
      if (costs[i] < least[i]) {
        least[i] = costs[i];
        phases[i] = phase;
      }
    }
  }
}
