package org.waveloom.frontend;

/**
 * A radio's settings. Rates and frequencies are in units of the symbol rate.
 *
 * @param waveformRate the shaping's sample rate
 * @param generatorRate the sample rate in the channel and in the generator
 * @param carrier the intermediate frequency; 0 for complex baseband
 * @param bandwidth what the noise filter passes, on both sides together
 * @param guard the silent symbol periods on each side of a frame
 * @param granularity the samples of which the generator needs a multiple
 * @param frequencyRange the largest offset to search
 */
record Tuning(
    double waveformRate,
    double generatorRate,
    double carrier,
    double bandwidth,
    int guard,
    int granularity,
    double frequencyRange) {
  /** Half the width of the narrowest signal that there is in practice. */
  private static final double LEAST_HALF_WIDTH = 0.55;

  /** Tells whether a sample rate keeps the signal and its mirror image apart. */
  boolean fits(double rate) {
    return carrier == 0
        ? rate >= 2 * LEAST_HALF_WIDTH
        : carrier >= LEAST_HALF_WIDTH && carrier + LEAST_HALF_WIDTH <= rate / 2;
  }

  double rateChange() {
    return generatorRate / waveformRate;
  }

  /** Returns the generator's samples for a waveform of a length, with guards and filling. */
  int period(int samples) {
    double grains = (samples + 2.0 * guardSamples()) * rateChange() / granularity;
    return Math.toIntExact((long) Math.ceil(grains - 1e-6) * granularity);
  }

  /** Returns the guard in samples of the shaping. */
  int guardSamples() {
    return (int) Math.ceil(guard * waveformRate);
  }
}
