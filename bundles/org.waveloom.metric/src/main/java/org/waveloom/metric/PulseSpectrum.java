package org.waveloom.metric;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How a real filter's energy is spread over frequency, in closed form. The energy of taps g in a
 * band b sample rates wide is the sum over n and m of g[n] g[m] b sinc(b (n - m)).
 *
 * <p>D. Marasinghe et al., "Waveform learning under phase noise impairment for sub-THz
 * communications", equations 27 to 29.
 */
final class PulseSpectrum {
  private final float[] taps;
  private final double[] autocorrelation;

  PulseSpectrum(float[] taps) {
    this.taps = taps.clone();
    autocorrelation = new double[taps.length];
    for (int n = 0; n < taps.length; n++) {
      for (int m = n; m < taps.length; m++) {
        autocorrelation[m - n] += (double) taps[n] * taps[m];
      }
    }
  }

  double energy() {
    return autocorrelation[0];
  }

  /** Returns the energy in a centred band, whose width is in sample rates. */
  double energyWithin(double width) {
    double energy = width * autocorrelation[0];
    for (int lag = 1; lag < taps.length; lag++) {
      energy += 2 * autocorrelation[lag] * lowPass(width, lag);
    }
    return energy;
  }

  /** Returns the derivative of that energy by each tap. */
  double[] energyWithinByTap(double width) {
    double[] lowPass = new double[taps.length];
    Arrays.setAll(lowPass, lag -> lowPass(width, lag));
    double[] slopes = new double[taps.length];
    for (int m = 0; m < taps.length; m++) {
      for (int n = 0; n < taps.length; n++) {
        slopes[n] += 2 * lowPass[Math.abs(n - m)] * taps[m];
      }
    }
    return slopes;
  }

  /** Returns the width, in sample rates, of the centred band that holds a share of the energy. */
  double widthHolding(double share) {
    return new BrentSolver(1e-10)
        .solve(1000, width -> energyWithin(width) / energy() - share, 0, 1);
  }

  private static double lowPass(double width, int lag) {
    return lag == 0 ? width : StrictMath.sin(Math.PI * width * lag) / (Math.PI * lag);
  }
}
