package org.waveloom.shaping.fdss;

/**
 * The Chebyshev polynomials T_n(2 x - 1), as a basis for polynomials on [0, 1]. Training moves
 * their weights: powers of x are so alike that a gradient finds only the first few.
 */
final class Chebyshev {
  /** The coefficients of each polynomial, lowest power first. */
  private final double[][] polynomials;

  Chebyshev(int terms) {
    polynomials = new double[terms][terms];
    polynomials[0][0] = 1;
    for (int n = 1; n < terms; n++) {
      double[] last = polynomials[n - 1];
      for (int power = 0; power <= n; power++) {
        double product = (power > 0 ? 2 * last[power - 1] : 0) - last[power];
        polynomials[n][power] = n == 1 ? product : 2 * product - polynomials[n - 2][power];
      }
    }
  }

  /** Returns the coefficients of a weighted sum. */
  double[] coefficients(float[] weights) {
    double[] coefficients = new double[weights.length];
    for (int n = 0; n < weights.length; n++) {
      for (int power = 0; power <= n; power++) {
        coefficients[power] += weights[n] * polynomials[n][power];
      }
    }
    return coefficients;
  }

  /** Is the adjoint of {@link #coefficients}. */
  void addGradient(double[] byCoefficient, float[] byWeight) {
    for (int n = 0; n < byWeight.length; n++) {
      double sum = 0;
      for (int power = 0; power <= n; power++) {
        sum += polynomials[n][power] * byCoefficient[power];
      }
      byWeight[n] += (float) sum;
    }
  }

  /** Is the inverse of {@link #coefficients}. */
  float[] weights(double[] coefficients) {
    double[] rest = coefficients.clone();
    float[] weights = new float[rest.length];
    for (int n = rest.length - 1; n >= 0; n--) {
      double weight = rest[n] / polynomials[n][n];
      weights[n] = (float) weight;
      for (int power = 0; power < n; power++) {
        rest[power] -= weight * polynomials[n][power];
      }
    }
    return weights;
  }
}
