package org.waveloom.demapper.neural;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * Finds the weights w that minimise the sum of ln(1 + exp(-(2b - 1) w·x)) over known bits b, plus
 * stiffness / 2 times the sum of (w[i] - prior[i])² mean(x[i]²). That is convex, so Newton's method
 * with halved steps needs no learning rate and a handful of iterations.
 */
final class LogisticRegression {
  private static final int MOST_ITERATIONS = 20;
  private static final int MOST_HALVINGS = 30;

  /** In nats over all rows, of which chance alone is worth half for each weight. */
  private static final double LEAST_GAIN = 0.05;

  /** A bit that is right by a larger LLR than this adds nothing that counts. */
  private static final double CERTAIN = 16;

  /** Holds the weight of an input that is always zero. */
  private static final double LEAST_POWER = 1e-6;

  private final double[][] rows;
  private final int width;
  private final double[] powers;

  LogisticRegression(double[][] rows) {
    this.rows = rows;
    width = rows[0].length;
    powers = new double[width];
    Arrays.fill(powers, LEAST_POWER);
    for (double[] row : rows) {
      for (int i = 0; i < width; i++) {
        powers[i] += row[i] * row[i] / rows.length;
      }
    }
  }

  double[] fit(IntPredicate isOne, double[] prior, double stiffness) {
    double[] signs =
        IntStream.range(0, rows.length).mapToDouble(row -> isOne.test(row) ? 1 : -1).toArray();
    Guess guess = new Guess(signs, prior, stiffness, prior);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Guess next = guess.improved();
      boolean settled = guess.loss - next.loss < LEAST_GAIN;
      guess = next;
      if (settled) {
        break;
      }
    }
    return guess.weights;
  }

  /** Some weights, with their loss. */
  private final class Guess {
    private final double[] signs;
    private final double[] prior;
    private final double stiffness;
    private final double[] weights;

    /** The probability that it gives to each row's wrong bit. */
    private final double[] doubts = new double[rows.length];

    private double loss;

    Guess(double[] signs, double[] prior, double stiffness, double[] weights) {
      this.signs = signs;
      this.prior = prior;
      this.stiffness = stiffness;
      this.weights = weights;
      for (int i = 0; i < width; i++) {
        loss += stiffness * powers[i] * (weights[i] - prior[i]) * (weights[i] - prior[i]) / 2;
      }
      for (int row = 0; row < rows.length; row++) {
        double margin = signs[row] * dot(rows[row], weights);
        if (margin < CERTAIN) {
          double odds = StrictMath.exp(-Math.abs(margin));
          doubts[row] = (margin < 0 ? 1 : odds) / (1 + odds);
          loss += Math.max(0, -margin) + StrictMath.log1p(odds);
        }
      }
    }

    Guess improved() {
      double[] step = newtonStep();
      for (int halving = 0; halving < MOST_HALVINGS; halving++) {
        double[] moved = weights.clone();
        addScaled(step, Math.scalb(1.0, -halving), moved);
        Guess next = new Guess(signs, prior, stiffness, moved);
        if (next.loss < loss) {
          return next;
        }
      }
      return this;
    }

    private double[] newtonStep() {
      double[] descent = new double[width];
      double[][] curvature = new double[width][width];
      for (int i = 0; i < width; i++) {
        descent[i] = stiffness * powers[i] * (prior[i] - weights[i]);
        curvature[i][i] = stiffness * powers[i];
      }
      for (int row = 0; row < rows.length; row++) {
        if (doubts[row] > 0) {
          addScaled(rows[row], signs[row] * doubts[row], descent);
          addSquare(rows[row], doubts[row] * (1 - doubts[row]), curvature);
        }
      }
      return new CholeskyDecomposition(new Array2DRowRealMatrix(curvature, false), 1, 0)
          .getSolver()
          .solve(new ArrayRealVector(descent, false))
          .toArray();
    }
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private static void addScaled(double[] values, double factor, double[] sums) {
    for (int i = 0; i < values.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** Multiplies the inputs first, so that the matrix is symmetric to the last bit. */
  private static void addSquare(double[] row, double factor, double[][] sums) {
    for (int i = 0; i < row.length; i++) {
      double input = row[i];
      double[] own = sums[i];
      for (int j = 0; input != 0 && j < row.length; j++) {
        own[j] += input * row[j] * factor;
      }
    }
  }
}
