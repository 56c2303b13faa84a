package org.waveloom.equalizer;

import java.util.Optional;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Reception;

/**
 * Fits a response to each preamble by least squares, over the symbols that no unknown neighbour
 * reaches.
 *
 * <p>Most taps of a real channel are empty, so a tap h whose estimate has the variance v is shrunk
 * by the factor max(0, 1 - 2 v / |h|^2) (L. Breiman, "Better subset regression using the
 * nonnegative garrote", 1995). The noise is the error to be expected on fresh symbols, by Mallows's
 * Cp: it includes distortion, phase noise within the preamble, and the error of the fit itself.
 */
final class PreambleFit implements Sounding {
  private static final double THRESHOLD = 2;

  private final Signal preamble;
  private final int taps;
  private final int block;
  private final int rows;
  private final NormalEquations equations;

  PreambleFit(Signal preamble, int taps, int block) {
    this.preamble = preamble;
    this.taps = taps;
    this.block = block;
    rows = preamble.length() - taps + 1;
    double[][] re = new double[taps][taps];
    double[][] im = new double[taps][taps];
    for (int tap = 0; tap < taps; tap++) {
      correlate(preamble, taps - 1 - tap, re[tap], im[tap]);
    }
    equations = new NormalEquations(re, im);
  }

  @Override
  public int period() {
    return block;
  }

  @Override
  public Estimate at(int position, Reception reception) {
    Signal symbols = reception.symbols();
    int start = position + taps - 1 - taps / 2;
    double[] re = new double[taps];
    double[] im = new double[taps];
    correlate(symbols, start, re, im);
    equations.solve(re, im);
    double noise = residualEnergy(symbols, start, re, im) / (rows - taps);
    int kept = shrink(re, im, noise);
    double expected = (residualEnergy(symbols, start, re, im) + 2 * kept * noise) / rows;
    Signal response = Signal.of(reception.frame().floats(taps), reception.frame().floats(taps));
    for (int tap = 0; tap < taps; tap++) {
      response.re()[tap] = (float) re[tap];
      response.im()[tap] = (float) im[tap];
    }
    return new Estimate(response, expected, Optional.empty());
  }

  /** Correlates the rows of a signal, which begin at {@code start}, with each tap's symbols. */
  private void correlate(Signal signal, int start, double[] re, double[] im) {
    for (int tap = 0; tap < taps; tap++) {
      int first = taps - 1 - tap;
      double sumRe = 0;
      double sumIm = 0;
      for (int row = 0; row < rows; row++) {
        double knownRe = preamble.re()[first + row];
        double knownIm = preamble.im()[first + row];
        sumRe += signal.re()[start + row] * knownRe + signal.im()[start + row] * knownIm;
        sumIm += signal.im()[start + row] * knownRe - signal.re()[start + row] * knownIm;
      }
      re[tap] = sumRe;
      im[tap] = sumIm;
    }
  }

  private double residualEnergy(Signal symbols, int start, double[] re, double[] im) {
    double energy = 0;
    for (int row = 0; row < rows; row++) {
      double errorRe = symbols.re()[start + row];
      double errorIm = symbols.im()[start + row];
      for (int tap = 0; tap < taps; tap++) {
        double knownRe = preamble.re()[row + taps - 1 - tap];
        double knownIm = preamble.im()[row + taps - 1 - tap];
        errorRe -= re[tap] * knownRe - im[tap] * knownIm;
        errorIm -= re[tap] * knownIm + im[tap] * knownRe;
      }
      energy += errorRe * errorRe + errorIm * errorIm;
    }
    return energy;
  }

  /** Returns the number of taps that remain. */
  private int shrink(double[] re, double[] im, double noise) {
    int kept = 0;
    for (int tap = 0; tap < taps; tap++) {
      double power = re[tap] * re[tap] + im[tap] * im[tap];
      double floor = THRESHOLD * noise * equations.variance(tap);
      double factor = power > floor ? 1 - floor / power : 0;
      re[tap] *= factor;
      im[tap] *= factor;
      kept += factor > 0 ? 1 : 0;
    }
    return kept;
  }
}
