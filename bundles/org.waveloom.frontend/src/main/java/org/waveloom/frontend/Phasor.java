package org.waveloom.frontend;

import org.waveloom.api.Signal;

/** A complex sum of products. */
record Phasor(double re, double im) {
  /** Returns the sum of signal[at + i] conj(known[from + i]) over so many samples. */
  static Phasor correlation(Signal signal, int at, Signal known, int from, int count) {
    float[] re = signal.re();
    float[] im = signal.im();
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < count; i++) {
      float knownRe = known.re()[from + i];
      float knownIm = known.im()[from + i];
      sumRe += re[at + i] * knownRe + im[at + i] * knownIm;
      sumIm += im[at + i] * knownRe - re[at + i] * knownIm;
    }
    return new Phasor(sumRe, sumIm);
  }

  double power() {
    return re * re + im * im;
  }

  /** Returns the angle in radians. */
  double angle() {
    return StrictMath.atan2(im, re);
  }

  Phasor over(Phasor other) {
    double divisor = Math.max(other.power(), Float.MIN_NORMAL);
    return new Phasor(
        (re * other.re + im * other.im) / divisor, (im * other.re - re * other.im) / divisor);
  }
}
