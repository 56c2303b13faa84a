package org.waveloom.metric;

import java.util.Random;
import org.waveloom.api.Constellation;
import org.waveloom.api.Signal;

/** Textbook constellations and pulses, written plainly. */
final class Waveforms {
  static final int OVERSAMPLING = 4;
  private static final int SPAN = 32;

  private Waveforms() {}

  /** Returns square QAM with a Gray code on each axis. */
  static Constellation qam(int order) {
    int side = (int) Math.sqrt(order);
    double[] re = new double[order];
    double[] im = new double[order];
    for (int column = 0; column < side; column++) {
      for (int row = 0; row < side; row++) {
        int label = gray(column) * side + gray(row);
        re[label] = 2 * column + 1 - side;
        im[label] = 2 * row + 1 - side;
      }
    }
    return Constellation.of(re, im);
  }

  /** Returns PSK with a Gray code, turned by an angle. */
  static Constellation psk(int order, double angle) {
    double[] re = new double[order];
    double[] im = new double[order];
    for (int place = 0; place < order; place++) {
      re[gray(place)] = Math.cos(angle + 2 * Math.PI * place / order);
      im[gray(place)] = Math.sin(angle + 2 * Math.PI * place / order);
    }
    return Constellation.of(re, im);
  }

  private static int gray(int place) {
    return place ^ (place >> 1);
  }

  static Signal map(Constellation points, int[] labels) {
    Signal symbols = Signal.of(new float[labels.length], new float[labels.length]);
    for (int i = 0; i < labels.length; i++) {
      symbols.re()[i] = points.re()[labels[i]];
      symbols.im()[i] = points.im()[labels[i]];
    }
    return symbols;
  }

  /** Returns 129 root-raised-cosine taps of unit energy; a tiny shift avoids the poles. */
  static float[] rrc(double rollOff) {
    float[] taps = new float[SPAN * OVERSAMPLING + 1];
    for (int n = 0; n < taps.length; n++) {
      double time = (double) n / OVERSAMPLING - SPAN / 2.0 + 1e-8;
      double sine = Math.sin(Math.PI * time * (1 - rollOff));
      double cosine = 4 * rollOff * time * Math.cos(Math.PI * time * (1 + rollOff));
      double divisor = Math.PI * time * (1 - Math.pow(4 * rollOff * time, 2));
      taps[n] = (float) ((sine + cosine) / divisor / Math.sqrt(OVERSAMPLING));
    }
    return taps;
  }

  /** Returns random symbols behind a filter, with its transients marked. */
  static Signal shaped(Constellation points, float[] taps, int symbols, long seed) {
    Signal data = map(points, new Random(seed).ints(symbols, 0, points.order()).toArray());
    return Signal.of(filtered(data.re(), taps), filtered(data.im(), taps))
        .withSampling(OVERSAMPLING, taps.length - 1);
  }

  private static float[] filtered(float[] symbols, float[] taps) {
    float[] samples = new float[symbols.length * OVERSAMPLING + taps.length - 1];
    for (int i = 0; i < symbols.length; i++) {
      for (int n = 0; n < taps.length; n++) {
        samples[i * OVERSAMPLING + n] += symbols[i] * taps[n];
      }
    }
    return samples;
  }
}
