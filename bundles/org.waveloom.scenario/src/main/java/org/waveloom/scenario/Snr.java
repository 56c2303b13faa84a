package org.waveloom.scenario;

/** A noise level, as a scenario states it. */
public record Snr(SnrMeasure measure, double decibels) {
  /** Returns N0 for a link of unit symbol energy. */
  public double noiseVariance(double informationBitsPerSymbol, double peakPower) {
    double energy =
        switch (measure) {
          case SNR -> 1;
          case EBN0 -> 1 / informationBitsPerSymbol;
          case PEAK_SNR -> peakPower;
        };
    return energy * StrictMath.pow(10, -decibels / 10);
  }
}
