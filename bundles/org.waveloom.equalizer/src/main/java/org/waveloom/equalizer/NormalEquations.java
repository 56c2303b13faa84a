package org.waveloom.equalizer;

import org.waveloom.api.SetupException;

/** The inverse of a complex Gram matrix, by Gauss-Jordan elimination, which needs no pivots. */
final class NormalEquations {
  private static final double LEAST_PIVOT = 1e-6;

  private final double[][] re;
  private final double[][] im;

  /** Inverts a matrix, given column by column, in place. */
  NormalEquations(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
    for (int pivot = 0; pivot < re.length; pivot++) {
      eliminate(pivot);
    }
  }

  private void eliminate(int pivot) {
    if (!(re[pivot][pivot] > LEAST_PIVOT)) {
      throw SetupException.at(
          "taps",
          "the preamble does not cover the band well enough for "
              + re.length
              + " taps: lower taps, or set link.pilots to preamble");
    }
    double scale = 1 / re[pivot][pivot];
    re[pivot][pivot] = 1;
    im[pivot][pivot] = 0;
    for (int i = 0; i < re.length; i++) {
      re[pivot][i] *= scale;
      im[pivot][i] *= scale;
    }
    for (int column = 0; column < re.length; column++) {
      if (column != pivot) {
        double factorRe = re[column][pivot];
        double factorIm = im[column][pivot];
        re[column][pivot] = 0;
        im[column][pivot] = 0;
        addColumn(pivot, -factorRe, -factorIm, re[column], im[column]);
      }
    }
  }

  /** Replaces the right-hand side by the solution. */
  void solve(double[] valuesRe, double[] valuesIm) {
    double[] sumRe = new double[re.length];
    double[] sumIm = new double[re.length];
    for (int column = 0; column < re.length; column++) {
      addColumn(column, valuesRe[column], valuesIm[column], sumRe, sumIm);
    }
    System.arraycopy(sumRe, 0, valuesRe, 0, re.length);
    System.arraycopy(sumIm, 0, valuesIm, 0, re.length);
  }

  /** Returns the variance of one unknown for noise of variance 1. */
  double variance(int unknown) {
    return re[unknown][unknown];
  }

  private void addColumn(
      int column, double factorRe, double factorIm, double[] sumRe, double[] sumIm) {
    for (int i = 0; i < re.length; i++) {
      sumRe[i] += factorRe * re[column][i] - factorIm * im[column][i];
      sumIm[i] += factorRe * im[column][i] + factorIm * re[column][i];
    }
  }
}
