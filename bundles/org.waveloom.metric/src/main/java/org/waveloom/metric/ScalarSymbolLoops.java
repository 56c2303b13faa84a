package org.waveloom.metric;

import org.waveloom.api.Signal;

/** The plain twin of {@link VectorSymbolLoops}. */
final class ScalarSymbolLoops implements SymbolLoops {
  @Override
  public int countNearerToAnother(Signal received, Signal sent, Signal points, int from) {
    int count = 0;
    for (int i = from; i < received.length(); i++) {
      float own = distance(received, i, sent, i);
      for (int label = 0; label < points.length(); label++) {
        if (distance(received, i, points, label) < own) {
          count++;
          break;
        }
      }
    }
    return count;
  }

  private static float distance(Signal left, int i, Signal right, int j) {
    float re = left.re()[i] - right.re()[j];
    float im = left.im()[i] - right.im()[j];
    return re * re + im * im;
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
    for (int i = from; i < llrs.length; i++) {
      float against = sign(labels[i], shift) * llrs[i];
      penalty[i] += against < 0 ? 0 : against;
      factor[i] *= odds[i] + 1;
    }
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
    for (int i = from; i < llrs.length; i++) {
      float sign = sign(labels[i], shift);
      float wrong = (sign * llrs[i] < 0 ? (odds[i] + NEGLIGIBLE) - NEGLIGIBLE : 1) / (odds[i] + 1);
      gradient[i] += wrong * sign * scale;
    }
  }

  /** Returns the factor that makes an LLR positive where it speaks against the bit. */
  private static float sign(int label, int shift) {
    return 1 - 2 * ((label >> shift) & 1);
  }
}
