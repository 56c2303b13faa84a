package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.waveloom.kernels.VectorMath.FLOATS;
import static org.waveloom.kernels.VectorMath.LANES;

import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import org.waveloom.api.Signal;

/**
 * One step of Cooley and Tukey for a short length N = A B, with both factors transformed by plain
 * matrix products. With n = B a + b and k = p + A q,
 *
 * <pre>X[k] = sum over b of w^(A b q) w^(b p) (sum over a of x[n] w^(B a p)), w = exp(-j 2 pi / N).
 * </pre>
 *
 * <p>The lanes run along p in both products, so no number changes its lane and the results are in
 * order. That outweighs the extra arithmetic while both factors are small, whatever their primes.
 */
final class TwoFactorFft implements Fft.Transform {
  /** Rows are padded to this, the most lanes that a vector has. */
  private static final int ROW = 16;

  private static final int MOST_PRODUCTS_PER_POINT = 48;

  private final int columns;
  private final int rows;
  private final int width;
  private final Signal inner;
  private final Signal twiddles;
  private final Signal outer;
  private final Signal middle;
  private final Signal result;

  static boolean supports(int length) {
    return length >= ROW
        && products(length, bestColumns(length)) <= (double) MOST_PRODUCTS_PER_POINT * length;
  }

  private static int bestColumns(int length) {
    return IntStream.rangeClosed(1, MOST_PRODUCTS_PER_POINT)
        .filter(columns -> length % columns == 0)
        .boxed()
        .min(Comparator.comparingDouble(columns -> products(length, columns)))
        .orElseThrow();
  }

  private static double products(int length, int columns) {
    double rows = (double) length / columns;
    return rows * padded(columns) * (columns + rows / 2);
  }

  private static int padded(int columns) {
    return (columns + ROW - 1) / ROW * ROW;
  }

  TwoFactorFft(int length) {
    columns = bestColumns(length);
    rows = length / columns;
    width = padded(columns);
    inner = powers(length, columns, width, (a, p) -> rows * a * p);
    twiddles = powers(length, rows, width, (b, p) -> b * p);
    outer = powers(length, rows, rows, (b, q) -> columns * b * q);
    middle = Signal.of(new float[rows * width], new float[rows * width]);
    result = Signal.of(new float[rows * width], new float[rows * width]);
  }

  private static Signal powers(int length, int height, int width, IntBinaryOperator exponent) {
    Signal table = Signal.of(new float[height * width], new float[height * width]);
    for (int i = 0; i < table.length(); i++) {
      double angle = -2 * Math.PI * (exponent.applyAsInt(i / width, i % width) % length) / length;
      table.re()[i] = (float) StrictMath.cos(angle);
      table.im()[i] = (float) StrictMath.sin(angle);
    }
    return table;
  }

  @Override
  public void forward(float[] re, float[] im) {
    multiply(re, im, inner, false, middle.re(), middle.im());
    turn(middle.re(), middle.im(), twiddles.re(), twiddles.im());
    if (width == columns) {
      multiply(outer.re(), outer.im(), middle, true, re, im);
      return;
    }
    multiply(outer.re(), outer.im(), middle, true, result.re(), result.im());
    for (int row = 0; row < rows; row++) {
      System.arraycopy(result.re(), row * width, re, row * columns, columns);
      System.arraycopy(result.im(), row * width, im, row * columns, columns);
    }
  }

  /**
   * Multiplies the transpose of a matrix with {@code rows} columns by one with {@code width}.
   *
   * @param mirrored whether the first one's columns q and -q are conjugates, and so share their
   *     sums
   */
  private void multiply(
      float[] re, float[] im, Signal right, boolean mirrored, float[] outRe, float[] outIm) {
    float[] rightRe = right.re();
    float[] rightIm = right.im();
    int distinct = mirrored ? rows / 2 + 1 : rows;
    // Two rows at a time keep the multipliers busy. An odd last row is its own partner.
    for (int row = 0; row < distinct; row += 2) {
      int gap = Math.min(1, distinct - 1 - row);
      // A row without a mirror writes that result in its own place, and then overwrites it.
      int mirror = mirrored && row > 0 ? rows - row : row;
      int nextMirror = mirrored && row + gap > 0 ? rows - row - gap : row + gap;
      for (int lane = 0; lane < width; lane += LANES) {
        FloatVector reRe = FloatVector.zero(FLOATS);
        FloatVector reIm = reRe;
        FloatVector imRe = reRe;
        FloatVector imIm = reRe;
        FloatVector nextReRe = reRe;
        FloatVector nextReIm = reRe;
        FloatVector nextImRe = reRe;
        FloatVector nextImIm = reRe;
        for (int left = row, at = lane; left < re.length; left += rows, at += width) {
          FloatVector x = fromArray(FLOATS, rightRe, at);
          FloatVector y = fromArray(FLOATS, rightIm, at);
          FloatVector factor = broadcast(FLOATS, re[left]);
          reRe = factor.fma(x, reRe);
          reIm = factor.fma(y, reIm);
          factor = broadcast(FLOATS, im[left]);
          imRe = factor.fma(x, imRe);
          imIm = factor.fma(y, imIm);
          factor = broadcast(FLOATS, re[left + gap]);
          nextReRe = factor.fma(x, nextReRe);
          nextReIm = factor.fma(y, nextReIm);
          factor = broadcast(FLOATS, im[left + gap]);
          nextImRe = factor.fma(x, nextImRe);
          nextImIm = factor.fma(y, nextImIm);
        }
        reRe.add(imIm).intoArray(outRe, mirror * width + lane);
        reIm.sub(imRe).intoArray(outIm, mirror * width + lane);
        reRe.sub(imIm).intoArray(outRe, row * width + lane);
        reIm.add(imRe).intoArray(outIm, row * width + lane);
        nextReRe.add(nextImIm).intoArray(outRe, nextMirror * width + lane);
        nextReIm.sub(nextImRe).intoArray(outIm, nextMirror * width + lane);
        nextReRe.sub(nextImIm).intoArray(outRe, (row + gap) * width + lane);
        nextReIm.add(nextImRe).intoArray(outIm, (row + gap) * width + lane);
      }
    }
  }

  private static void turn(float[] re, float[] im, float[] cosines, float[] sines) {
    for (int i = 0; i < re.length; i += LANES) {
      FloatVector x = fromArray(FLOATS, re, i);
      FloatVector y = fromArray(FLOATS, im, i);
      FloatVector cos = fromArray(FLOATS, cosines, i);
      FloatVector sin = fromArray(FLOATS, sines, i);
      x.mul(cos).sub(y.mul(sin)).intoArray(re, i);
      x.fma(sin, y.mul(cos)).intoArray(im, i);
    }
  }
}
