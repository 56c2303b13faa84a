package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.waveloom.kernels.VectorMath.FLOATS;
import static org.waveloom.kernels.VectorMath.LANES;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/**
 * Stockham's self-sorting transform in radix 4 (Van Loan, "Computational Frameworks for the Fast
 * Fourier Transform"), on rows of 16 numbers.
 *
 * <p>A pass of stride s writes runs of s results. From s = 16 these are whole rows. The first two
 * passes write whole rows too, and an exchange then moves their results into the lanes. It needs
 * only shifted loads and blends, which every JDK compiles well.
 */
final class VectorFft implements Fft.Transform {
  private static final int ROW = 16;
  private static final int CHUNK = 256;
  private static final float[] LOW_DIGITS = {0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3};
  private static final float[] HIGH_DIGITS = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};

  private final int length;
  private final float[] spareRe;
  private final float[] spareIm;
  private final List<Pass> passes = new ArrayList<>();

  /**
   * One radix-4 pass.
   *
   * @param run how many results are written in a row: the stride, but at least 16
   * @param twiddles for each run, six rows: the real and imaginary parts of w, w^2 and w^3
   */
  private record Pass(int stride, int run, float[] twiddles) {}

  static boolean supports(int length) {
    return length >= ROW * ROW && Integer.bitCount(length) == 1;
  }

  VectorFft(int length) {
    this.length = length;
    spareRe = new float[length];
    spareIm = new float[length];
    float[] cosines = new float[length];
    for (int i = 0; i < length; i++) {
      cosines[i] = (float) StrictMath.cos(2 * Math.PI * i / length);
    }
    for (int stride = 1; 4 * stride <= length; stride *= 4) {
      passes.add(pass(stride, cosines));
    }
  }

  private static Pass pass(int stride, float[] cosines) {
    int length = cosines.length;
    int run = Math.max(stride, ROW);
    float[] twiddles = new float[length / 4 / run * 6 * ROW];
    for (int row = 0; row < length / 4 / run; row++) {
      for (int lane = 0; lane < ROW; lane++) {
        int angle = stride * butterflyAt(stride, row, lane);
        for (int power = 1; power <= 3; power++) {
          int at = (6 * row + 2 * (power - 1)) * ROW + lane;
          twiddles[at] = cosines[power * angle];
          twiddles[at + ROW] = cosines[(power * angle + length / 4) % length];
        }
      }
    }
    return new Pass(stride, run, twiddles);
  }

  /** The first exchange leaves the two lowest base-4 digits of a butterfly's number swapped. */
  private static int butterflyAt(int stride, int row, int lane) {
    return switch (stride) {
      case 1 -> ROW * row + lane;
      case 4 -> ROW * (row / 4) + 4 * (lane / 4) + row % 4;
      default -> row;
    };
  }

  @Override
  public void forward(float[] re, float[] im) {
    boolean inSpare = false;
    for (Pass pass : passes) {
      // The last pass writes where it reads, so it can end in the caller's arrays from either side.
      boolean toSpare = !inSpare && 4 * pass.stride() < length;
      for (int from = 0; from < length / 4; from += CHUNK) {
        butterflies(
            pass,
            inSpare ? spareRe : re,
            inSpare ? spareIm : im,
            toSpare ? spareRe : re,
            toSpare ? spareIm : im,
            from);
      }
      inSpare = toSpare;
      if (pass.stride() < ROW) {
        for (int from = 0; from < length; from += 4 * CHUNK) {
          exchange(spareRe, re, pass.stride(), from);
          exchange(spareIm, im, pass.stride(), from);
        }
        inSpare = false;
      }
    }
    if (Integer.numberOfTrailingZeros(length) % 2 == 1) {
      for (int from = 0; from < length / 2; from += CHUNK) {
        pairs(inSpare ? spareRe : re, re, from);
        pairs(inSpare ? spareIm : im, im, from);
      }
    }
  }

  private static void butterflies(
      Pass pass, float[] re, float[] im, float[] outRe, float[] outIm, int from) {
    int quarter = re.length / 4;
    int run = pass.run();
    int shift = Integer.numberOfTrailingZeros(run);
    float[] twiddles = pass.twiddles();
    int to = Math.min(from + CHUNK, quarter);
    for (int i = from; i < to; i += LANES) {
      int out = i + 3 * (i & -run);
      int at = (i >> shift) * 6 * ROW + (i & (ROW - 1));
      FloatVector first = fromArray(FLOATS, re, i);
      FloatVector second = fromArray(FLOATS, re, i + quarter);
      FloatVector third = fromArray(FLOATS, re, i + 2 * quarter);
      FloatVector fourth = fromArray(FLOATS, re, i + 3 * quarter);
      FloatVector evenSumRe = first.add(third);
      FloatVector evenGapRe = first.sub(third);
      FloatVector oddSumRe = second.add(fourth);
      FloatVector oddGapRe = second.sub(fourth);
      first = fromArray(FLOATS, im, i);
      second = fromArray(FLOATS, im, i + quarter);
      third = fromArray(FLOATS, im, i + 2 * quarter);
      fourth = fromArray(FLOATS, im, i + 3 * quarter);
      FloatVector evenSumIm = first.add(third);
      FloatVector evenGapIm = first.sub(third);
      FloatVector oddSumIm = second.add(fourth);
      FloatVector oddGapIm = second.sub(fourth);
      evenSumRe.add(oddSumRe).intoArray(outRe, out);
      evenSumIm.add(oddSumIm).intoArray(outIm, out);

      // The products are written out: a vector that crosses a call may be boxed.
      FloatVector x = evenGapRe.add(oddGapIm);
      FloatVector y = evenGapIm.sub(oddGapRe);
      FloatVector cos = fromArray(FLOATS, twiddles, at);
      FloatVector sin = fromArray(FLOATS, twiddles, at + ROW);
      x.mul(cos).sub(y.mul(sin)).intoArray(outRe, out + run);
      x.fma(sin, y.mul(cos)).intoArray(outIm, out + run);

      x = evenSumRe.sub(oddSumRe);
      y = evenSumIm.sub(oddSumIm);
      cos = fromArray(FLOATS, twiddles, at + 2 * ROW);
      sin = fromArray(FLOATS, twiddles, at + 3 * ROW);
      x.mul(cos).sub(y.mul(sin)).intoArray(outRe, out + 2 * run);
      x.fma(sin, y.mul(cos)).intoArray(outIm, out + 2 * run);

      x = evenGapRe.sub(oddGapIm);
      y = evenGapIm.add(oddGapRe);
      cos = fromArray(FLOATS, twiddles, at + 4 * ROW);
      sin = fromArray(FLOATS, twiddles, at + 5 * ROW);
      x.mul(cos).sub(y.mul(sin)).intoArray(outRe, out + 3 * run);
      x.fma(sin, y.mul(cos)).intoArray(outIm, out + 3 * run);
    }
  }

  /**
   * In each four rows, swaps the row's number with the base-4 digit of the lane that has the weight
   * {@code stride}. The resulting rows are written {@code stride} rows apart.
   */
  private static void exchange(float[] in, float[] out, int stride, int from) {
    int to = Math.min(from + 4 * CHUNK, in.length);
    int step = ROW - stride;
    for (int lane = 0; lane < ROW; lane += LANES) {
      FloatVector digits = fromArray(FLOATS, stride == 1 ? LOW_DIGITS : HIGH_DIGITS, lane);
      VectorMask<Float> one = digits.eq(1f);
      VectorMask<Float> two = digits.eq(2f);
      VectorMask<Float> three = digits.eq(3f);
      for (int row = from / ROW; row < to / ROW; row++) {
        int source = (row & -4) * ROW + (row & 3) * stride + lane;
        int target = (row & (-4 * stride)) + (row & 3) * stride + ((row >> 2) & (stride - 1));
        fromArray(FLOATS, in, source)
            .blend(fromArray(FLOATS, in, source + step), one)
            .blend(fromArray(FLOATS, in, source + 2 * step), two)
            .blend(fromArray(FLOATS, in, source + 3 * step), three)
            .intoArray(out, target * ROW + lane);
      }
    }
  }

  /** The closing radix-2 pass of an odd power of two. */
  private static void pairs(float[] in, float[] out, int from) {
    int half = in.length / 2;
    for (int i = from; i < from + CHUNK; i += LANES) {
      FloatVector first = fromArray(FLOATS, in, i);
      FloatVector second = fromArray(FLOATS, in, i + half);
      first.add(second).intoArray(out, i);
      first.sub(second).intoArray(out, i + half);
    }
  }
}
