package org.waveloom.engine.recording;

import org.waveloom.api.Signal;

/**
 * Some symbols of a frame, less their mean and scaled to bytes, by which that frame is known.
 *
 * @param parts real and imaginary parts in turn
 */
record Excerpt(byte[] parts) {
  private static final int SYMBOLS = 128;

  /** The negative logarithm of the chance that other data passes for a frame. */
  private static final double RARITY = 12;

  static Excerpt head(Signal symbols) {
    return of(symbols, 0);
  }

  static Excerpt tail(Signal symbols) {
    return of(symbols, Math.max(0, symbols.length() - SYMBOLS));
  }

  private static Excerpt of(Signal symbols, int from) {
    int count = Math.min(SYMBOLS, symbols.length());
    double[] centred = new double[2 * count];
    double[] mean = new double[2];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = (i % 2 == 0 ? symbols.re() : symbols.im())[from + i / 2];
      mean[i % 2] += centred[i] / count;
    }
    double peak = Double.MIN_NORMAL;
    for (int i = 0; i < centred.length; i++) {
      centred[i] -= mean[i % 2];
      peak = Math.max(peak, Math.abs(centred[i]));
    }
    byte[] parts = new byte[centred.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (byte) Math.round(centred[i] / peak * Byte.MAX_VALUE);
    }
    return new Excerpt(parts);
  }

  /** Returns the squared correlation, from 0 to 1, at whatever phase. */
  double likeness(Excerpt other) {
    int re = 0;
    int im = 0;
    int own = 1;
    int others = 1;
    byte[] known = other.parts;
    for (int i = 0; i < parts.length; i += 2) {
      re += parts[i] * known[i] + parts[i + 1] * known[i + 1];
      im += parts[i + 1] * known[i] - parts[i] * known[i + 1];
      own += parts[i] * parts[i] + parts[i + 1] * parts[i + 1];
      others += known[i] * known[i] + known[i + 1] * known[i + 1];
    }
    return ((double) re * re + (double) im * im) / ((double) own * others);
  }

  /** Tells whether two excerpts are more alike than chance makes any of so many candidates. */
  boolean matches(Excerpt other, long candidates) {
    double rarity = RARITY + StrictMath.log((double) candidates);
    return likeness(other) > -StrictMath.expm1(-rarity / (parts.length / 2.0));
  }
}
