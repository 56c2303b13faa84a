package org.waveloom.frontend;

/** Shifts samples in frequency. */
final class Mixer {
  private Mixer() {}

  /** Multiplies sample n by gain exp(j 2 pi (phase + n frequency)), both in cycles. */
  static void turn(float[] re, float[] im, double gain, double phase, double frequency) {
    double stepRe = StrictMath.cos(2 * Math.PI * frequency);
    double stepIm = StrictMath.sin(2 * Math.PI * frequency);
    double turnRe = gain * StrictMath.cos(2 * Math.PI * (phase % 1));
    double turnIm = gain * StrictMath.sin(2 * Math.PI * (phase % 1));
    for (int i = 0; i < re.length; i++) {
      double real = re[i];
      re[i] = (float) (real * turnRe - im[i] * turnIm);
      im[i] = (float) (real * turnIm + im[i] * turnRe);
      double next = turnRe * stepRe - turnIm * stepIm;
      turnIm = turnRe * stepIm + turnIm * stepRe;
      turnRe = next;
    }
  }
}
