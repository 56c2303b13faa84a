package org.waveloom.kernels;

import static jdk.incubator.vector.FloatVector.fromArray;
import static org.waveloom.kernels.VectorMath.FLOATS;
import static org.waveloom.kernels.VectorMath.LANES;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/**
 * Stockham's self-sorting transform in radix 4 (Van Loan, "Computational Frameworks for the Fast
 * Fourier Transform"), on rows of 16 numbers.
 *
 * <p>A pass of stride s writes runs of s results. From s = 16 these are whole rows. The first two
 * passes write whole rows too, after an exchange that swaps a result's number with a base-4 digit
 * of its lane. A bit of that digit is swapped by shuffles if it lies within a vector, and by the
 * address of the store if it does not. Stores bound the speed, since Java does not align arrays.
 */
final class VectorFft implements Fft.Transform {
  private static final int ROW = 16;
  private static final int CHUNK = 256;
  private static final int BITS_BEYOND_A_VECTOR = (ROW - 1) & -LANES;
  private static final Swap LOW_SWAP = Swap.of(1);
  private static final Swap HIGH_SWAP = Swap.of(4);

  private final int length;
  private final float[] spareRe;
  private final float[] spareIm;
  private final List<Pass> passes = new ArrayList<>();

  /**
   * One radix-4 pass.
   *
   * @param run how many results share their twiddles: the stride, but at least 16
   * @param twiddles for each run, six rows: the real and imaginary parts of w, w^2 and w^3
   */
  private record Pass(int stride, int run, float[] twiddles) {}

  /**
   * For each bit of a lane's base-4 digit: the move that flips it, and a row that is 1 where it is
   * set.
   */
  private record Swap(VectorShuffle<Float> near, VectorShuffle<Float> far, float[] bits) {
    static Swap of(int weight) {
      float[] bits = new float[2 * ROW];
      for (int lane = 0; lane < ROW; lane++) {
        bits[lane] = (lane / weight) & 1;
        bits[ROW + lane] = (lane / weight / 2) & 1;
      }
      return new Swap(flip(weight), flip(2 * weight), bits);
    }

    private static VectorShuffle<Float> flip(int bit) {
      return VectorShuffle.fromOp(FLOATS, lane -> (lane ^ bit) % LANES);
    }
  }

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
    int stride = pass.stride();
    int run = stride < ROW ? ROW * stride : stride;
    int beyond = (3 * stride) & BITS_BEYOND_A_VECTOR;
    boolean shufflesNear = stride < ROW && (beyond & stride) == 0;
    boolean shufflesFar = (beyond & (2 * stride)) == 0;
    int nearStep = (beyond & stride) == 0 ? run : stride;
    int farStep = 2 * (shufflesFar ? run : stride);
    int shift = Integer.numberOfTrailingZeros(pass.run());
    Swap swap = stride == 1 ? LOW_SWAP : HIGH_SWAP;
    float[] twiddles = pass.twiddles();
    int to = Math.min(from + CHUNK, quarter);
    for (int i = from; i < to; i += LANES) {
      int out = i + 3 * (i & -run) + (ROW - 1) * (i & beyond);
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
      FloatVector re0 = evenSumRe.add(oddSumRe);
      FloatVector im0 = evenSumIm.add(oddSumIm);

      // The products and exchanges are written out: a vector that crosses a call may be boxed.
      FloatVector x = evenGapRe.add(oddGapIm);
      FloatVector y = evenGapIm.sub(oddGapRe);
      FloatVector cos = fromArray(FLOATS, twiddles, at);
      FloatVector sin = fromArray(FLOATS, twiddles, at + ROW);
      FloatVector re1 = x.mul(cos).sub(y.mul(sin));
      FloatVector im1 = x.fma(sin, y.mul(cos));

      x = evenSumRe.sub(oddSumRe);
      y = evenSumIm.sub(oddSumIm);
      cos = fromArray(FLOATS, twiddles, at + 2 * ROW);
      sin = fromArray(FLOATS, twiddles, at + 3 * ROW);
      FloatVector re2 = x.mul(cos).sub(y.mul(sin));
      FloatVector im2 = x.fma(sin, y.mul(cos));

      x = evenGapRe.sub(oddGapIm);
      y = evenGapIm.add(oddGapRe);
      cos = fromArray(FLOATS, twiddles, at + 4 * ROW);
      sin = fromArray(FLOATS, twiddles, at + 5 * ROW);
      FloatVector re3 = x.mul(cos).sub(y.mul(sin));
      FloatVector im3 = x.fma(sin, y.mul(cos));

      if (shufflesNear) {
        VectorShuffle<Float> near = swap.near();
        VectorMask<Float> odd = fromArray(FLOATS, swap.bits(), 0).eq(1f);
        x = re1.blend(re0, odd).rearrange(near);
        y = re3.blend(re2, odd).rearrange(near);
        re0 = re0.blend(x, odd);
        re1 = x.blend(re1, odd);
        re2 = re2.blend(y, odd);
        re3 = y.blend(re3, odd);
        x = im1.blend(im0, odd).rearrange(near);
        y = im3.blend(im2, odd).rearrange(near);
        im0 = im0.blend(x, odd);
        im1 = x.blend(im1, odd);
        im2 = im2.blend(y, odd);
        im3 = y.blend(im3, odd);
        if (shufflesFar) {
          VectorShuffle<Float> far = swap.far();
          VectorMask<Float> upper = fromArray(FLOATS, swap.bits(), ROW).eq(1f);
          x = re2.blend(re0, upper).rearrange(far);
          y = re3.blend(re1, upper).rearrange(far);
          re0 = re0.blend(x, upper);
          re1 = re1.blend(y, upper);
          re2 = x.blend(re2, upper);
          re3 = y.blend(re3, upper);
          x = im2.blend(im0, upper).rearrange(far);
          y = im3.blend(im1, upper).rearrange(far);
          im0 = im0.blend(x, upper);
          im1 = im1.blend(y, upper);
          im2 = x.blend(im2, upper);
          im3 = y.blend(im3, upper);
        }
      }
      re0.intoArray(outRe, out);
      im0.intoArray(outIm, out);
      re1.intoArray(outRe, out + nearStep);
      im1.intoArray(outIm, out + nearStep);
      re2.intoArray(outRe, out + farStep);
      im2.intoArray(outIm, out + farStep);
      re3.intoArray(outRe, out + farStep + nearStep);
      im3.intoArray(outIm, out + farStep + nearStep);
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
