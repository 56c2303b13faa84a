package org.waveloom.frontend;

import java.util.Arrays;
import java.util.Optional;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Fft;

/**
 * Finds a preamble t in samples r by the score |sum of r conj(t)|^2 / (sum of |r|^2 sum of |t|^2),
 * which is 0 to 1 at any level. It tries frequencies half a cycle per preamble apart, as shifts of
 * one spectrum. Anything else of N symbols' length exceeds a score s with probability (1 - s)^(N -
 * 1), which sets the threshold.
 */
final class Detector {
  /** The negative logarithm of the rate of false alarms. */
  private static final double RARITY = 28;

  /** Silence must not make the rounding of louder samples look like a match. */
  private static final double QUIETEST = 1e-7;

  private final int length;
  private final int size;
  private final int spacing;
  private final int widest;
  private final double threshold;
  private final Fft fft;
  private final Signal known;
  private final Signal block;
  private final Signal product;
  private final float[] scores;
  private final int[] shifts;
  private double highest;

  /** A preamble's first sample, and its frequency in cycles per sample. */
  record Peak(long position, double frequency) {}

  /** The range of frequencies is in cycles per sample. */
  Detector(Signal template, int symbols, double range) {
    length = template.length();
    size = Integer.highestOneBit(4 * length - 1) * 2;
    spacing = size / (2 * length);
    widest = spacing * (int) Math.round(range * size / spacing);
    threshold = -StrictMath.expm1(-RARITY / (symbols - 1));
    fft = new Fft(size);
    known = Signal.of(Arrays.copyOf(template.re(), size), Arrays.copyOf(template.im(), size));
    double energy = Phasor.correlation(template, 0, template, 0, length).re();
    Mixer.turn(known.re(), known.im(), 1 / (size * Math.sqrt(energy)), 0, 0);
    fft.forward(known.re(), known.im());
    block = Signal.of(new float[size], new float[size]);
    product = Signal.of(new float[size], new float[size]);
    scores = new float[size - length + 1];
    shifts = new int[scores.length];
  }

  double threshold() {
    return threshold;
  }

  /** Returns the best score that it has met. */
  double highest() {
    return highest;
  }

  /** Returns the positions that one call of {@link #first} settles. */
  int stride() {
    return scores.length - length;
  }

  /** Returns the peak that follows the first score above the threshold, within a stride. */
  Optional<Peak> first(Window stream, long from) {
    score(stream, from);
    for (int lag = 0; lag < stride(); lag++) {
      if (scores[lag] > threshold) {
        return Optional.of(peak(from, strongest(lag, lag + length)));
      }
    }
    return Optional.empty();
  }

  /** Returns the best of so many positions, however poor it is. */
  Peak best(Window stream, long from, int positions) {
    Peak best = new Peak(from, 0);
    float most = 0;
    for (int done = 0; done < positions; done += scores.length) {
      score(stream, from + done);
      int lag = strongest(0, Math.min(scores.length, positions - done));
      if (scores[lag] > most) {
        most = scores[lag];
        best = peak(from + done, lag);
      }
    }
    return best;
  }

  private Peak peak(long from, int lag) {
    return new Peak(from + lag, (double) shifts[lag] / size);
  }

  private int strongest(int from, int to) {
    int best = from;
    for (int lag = from; lag < to; lag++) {
      best = scores[lag] > scores[best] ? lag : best;
    }
    return best;
  }

  private void score(Window stream, long from) {
    stream.copy(from, block);
    fft.forward(block.re(), block.im());
    Arrays.fill(scores, 0);
    for (int shift = -widest; shift <= widest; shift += spacing) {
      rotate(block.re(), shift, product.re());
      rotate(block.im(), shift, product.im());
      multiplyByConjugate(product.re(), product.im(), known.re(), known.im());
      fft.inverse(product.re(), product.im());
      keepBest(product.re(), product.im(), shift);
    }
    stream.copy(from, block);
    normalise();
  }

  private void rotate(float[] spectrum, int shift, float[] shifted) {
    int first = Math.floorMod(shift, size);
    System.arraycopy(spectrum, first, shifted, 0, size - first);
    System.arraycopy(spectrum, 0, shifted, size - first, first);
  }

  static void multiplyByConjugate(float[] re, float[] im, float[] knownRe, float[] knownIm) {
    for (int i = 0; i < re.length; i++) {
      float real = re[i];
      re[i] = real * knownRe[i] + im[i] * knownIm[i];
      im[i] = im[i] * knownRe[i] - real * knownIm[i];
    }
  }

  private void keepBest(float[] re, float[] im, int shift) {
    for (int lag = 0; lag < scores.length; lag++) {
      float power = re[lag] * re[lag] + im[lag] * im[lag];
      if (power > scores[lag]) {
        scores[lag] = power;
        shifts[lag] = shift;
      }
    }
  }

  private void normalise() {
    double floor = QUIETEST * Phasor.correlation(block, 0, block, 0, size).re() + Float.MIN_NORMAL;
    double energy = Phasor.correlation(block, 0, block, 0, length - 1).re();
    for (int lag = 0; lag < scores.length; lag++) {
      energy += Template.power(block, lag + length - 1);
      scores[lag] = (float) (scores[lag] / (Math.abs(energy) + floor));
      highest = scores[lag] > highest ? scores[lag] : highest;
      energy -= Template.power(block, lag);
    }
  }
}
