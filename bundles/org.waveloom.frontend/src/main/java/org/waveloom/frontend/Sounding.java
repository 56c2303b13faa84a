package org.waveloom.frontend;

import java.util.Arrays;
import org.waveloom.api.Signal;

/**
 * Fits echoes and a frequency offset to a received preamble by least squares, so that echoes pass
 * neither for noise nor for an offset. The preamble's shifts are nearly orthogonal, so a few sweeps
 * of Gauss and Seidel solve the normal equations.
 */
final class Sounding {
  private static final int MOST_REACH = 16;
  private static final int SWEEPS = 4;

  /** Keeps ratios finite where nothing, or no noise, is received. */
  private static final double LEAST = 1e-12;

  private final Signal preamble;
  private final int reach;
  private final int rows;
  private final double energy;
  private final Signal residual;
  private final Signal taps;

  /**
   * What a preamble shows.
   *
   * @param gain that of the main path, in the preamble's middle
   * @param frequency in cycles per symbol
   * @param noiseShare the noise's power over that of all paths
   * @param errorShare the power of noise and echoes over that of the main path
   * @param response the taps over the main one
   */
  record Fit(
      Phasor gain, double frequency, double noiseShare, double errorShare, Signal response) {}

  Sounding(Signal preamble) {
    this.preamble = preamble;
    reach = Math.min(MOST_REACH, preamble.length() / 16);
    rows = preamble.length() - 2 * reach;
    energy = Phasor.correlation(preamble, reach, preamble, reach, rows).re();
    residual = Signal.of(new float[rows], new float[rows]);
    taps = Signal.of(new float[2 * reach + 1], new float[2 * reach + 1]);
  }

  /** Fits the preamble that opens these symbols. */
  Fit fit(Signal symbols) {
    solve(symbols, 0);
    double frequency = slope(symbols);
    solve(symbols, frequency);
    double noise = Phasor.correlation(residual, 0, residual, 0, rows).re() / (rows - taps.length());
    double total = Phasor.correlation(symbols, reach, symbols, reach, rows).re() / rows;
    Phasor gain = new Phasor(taps.re()[reach], taps.im()[reach]);
    double main = Math.max(gain.power(), LEAST);
    double paths = Phasor.correlation(taps, 0, taps, 0, taps.length()).re();
    double echoes = Math.max(0, paths - main - 2 * reach * noise / energy);
    Mixer.turn(taps.re(), taps.im(), 1 / Math.sqrt(main), -gain.angle() / (2 * Math.PI), 0);
    return new Fit(
        gain,
        frequency,
        Math.max(noise / Math.max(total - noise, noise / rows + LEAST), LEAST),
        (noise + echoes) / main,
        taps);
  }

  private void solve(Signal symbols, double frequency) {
    System.arraycopy(symbols.re(), reach, residual.re(), 0, rows);
    System.arraycopy(symbols.im(), reach, residual.im(), 0, rows);
    Mixer.turn(residual.re(), residual.im(), 1, frequency * (rows - 1) / 2, -frequency);
    Arrays.fill(taps.re(), 0);
    Arrays.fill(taps.im(), 0);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      // The main tap comes first, as it is the largest.
      for (int turn = 0; turn < taps.length(); turn++) {
        improve((reach + turn) % taps.length());
      }
    }
  }

  private void improve(int tap) {
    int first = 2 * reach - tap;
    Phasor sum = Phasor.correlation(residual, 0, preamble, first, rows);
    float re = (float) (sum.re() / energy);
    float im = (float) (sum.im() / energy);
    taps.re()[tap] += re;
    taps.im()[tap] += im;
    for (int row = 0; row < rows; row++) {
      residual.re()[row] -= re * preamble.re()[first + row] - im * preamble.im()[first + row];
      residual.im()[row] -= re * preamble.im()[first + row] + im * preamble.re()[first + row];
    }
  }

  /** Regresses the angle between the symbols and the fitted ones on time. */
  private double slope(Signal symbols) {
    double turn = 0;
    double weight = LEAST;
    for (int row = 0; row < rows; row++) {
      double time = row - (rows - 1) / 2.0;
      double fittedRe = symbols.re()[reach + row] - residual.re()[row];
      double fittedIm = symbols.im()[reach + row] - residual.im()[row];
      turn += time * (residual.im()[row] * fittedRe - residual.re()[row] * fittedIm);
      weight += time * time * (fittedRe * fittedRe + fittedIm * fittedIm);
    }
    return turn / weight / (2 * Math.PI);
  }
}
