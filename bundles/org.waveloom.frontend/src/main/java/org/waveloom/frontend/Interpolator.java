package org.waveloom.frontend;

/**
 * A low-pass filter that gives samples at any instants: a sinc under Kaiser's window for 70 dB,
 * tabulated so finely that the nearest phase serves.
 */
final class Interpolator {
  /** The share of a sample rate that the signal may fill, on each side. */
  static final double USABLE = 0.42;

  private static final double SHAPE = 6.76;

  /** Kaiser's estimate of the taps, times the width of the transition. */
  private static final double SHARPNESS = 4.4;

  private static final int PHASES_PER_PERIOD = 4096;

  private final int taps;
  private final int phases;
  private final float[] table;

  /** Takes the edges of the pass and stop bands, in cycles per input sample, and the gain. */
  Interpolator(double pass, double stop, double gain) {
    double cutoff = (pass + stop) / 2;
    taps = 2 * (int) Math.ceil(SHARPNESS / (stop - pass) / 2);
    phases = (int) Math.ceil(PHASES_PER_PERIOD * cutoff);
    table = new float[(phases + 1) * taps];
    double scale = 2 * cutoff * gain / bessel(SHAPE);
    for (int phase = 0; phase <= phases; phase++) {
      for (int tap = 0; tap < taps; tap++) {
        double time = tap - (reach() - 1) - (double) phase / phases;
        double edge = time / reach();
        double angle = 2 * Math.PI * cutoff * time;
        double sinc = angle == 0 ? 1 : StrictMath.sin(angle) / angle;
        table[phase * taps + tap] =
            (float) (scale * sinc * bessel(SHAPE * Math.sqrt(Math.max(0, 1 - edge * edge))));
      }
    }
  }

  /** The modified Bessel function I0, by its power series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-9 * sum; k++) {
      term *= x * x / (4 * k * k);
      sum += term;
    }
    return sum;
  }

  /** Returns the samples that it needs on each side of an instant. */
  int reach() {
    return taps / 2;
  }

  /** Fills two arrays with a stream's values at the instants start, start + step, and so on. */
  void sample(Window stream, double start, double step, float[] re, float[] im) {
    long first = (long) Math.floor(start);
    double offset = start - (double) first;
    int at = stream.hold(first - (reach() - 1), (int) (offset + step * re.length) + taps + 1);
    for (int i = 0; i < re.length; i++) {
      double instant = offset + step * i;
      int whole = (int) instant;
      int row = taps * (int) ((instant - whole) * phases + 0.5);
      weigh(stream.re(), stream.im(), at + whole, row, re, im, i);
    }
  }

  /** Four sums, so that none waits for its own last addition. */
  private void weigh(float[] inRe, float[] inIm, int at, int row, float[] re, float[] im, int to) {
    float evenRe = 0;
    float evenIm = 0;
    float oddRe = 0;
    float oddIm = 0;
    for (int tap = 0; tap < taps; tap += 2) {
      evenRe += table[row + tap] * inRe[at + tap];
      evenIm += table[row + tap] * inIm[at + tap];
      oddRe += table[row + tap + 1] * inRe[at + tap + 1];
      oddIm += table[row + tap + 1] * inIm[at + tap + 1];
    }
    re[to] = evenRe + oddRe;
    im[to] = evenIm + oddIm;
  }
}
