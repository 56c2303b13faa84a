package org.waveloom.phasenoise;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;

/**
 * The spectrum of an oscillator's phase.
 *
 * @param name what tells this oscillator from another
 * @param density the two-sided density in rad<sup>2</sup>/Hz, by the offset in hertz
 */
record Spectrum(String name, DoubleUnaryOperator density) {
  private static final double LOWEST_OFFSET_SHOWN = 100;
  private static final int POINTS_SHOWN = 400;

  static double fromDecibels(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  /** Returns the level in dBc/Hz. */
  double levelAt(double offset) {
    return 10 * StrictMath.log10(density.applyAsDouble(offset));
  }

  /** Multiplying a frequency multiplies its phase, which adds 20 log10(ratio) dB. */
  Spectrum multipliedBy(double ratio) {
    return new Spectrum(name, offset -> ratio * ratio * density.applyAsDouble(offset));
  }

  /** Returns offsets up to half the sample rate, evenly spaced on a logarithmic axis. */
  static double[] offsets(double sampleRate) {
    double highest = sampleRate / 2;
    double lowest = Math.min(LOWEST_OFFSET_SHOWN, highest / 1e4);
    double[] offsets = new double[POINTS_SHOWN];
    Arrays.setAll(
        offsets, i -> lowest * StrictMath.pow(highest / lowest, i / (POINTS_SHOWN - 1.0)));
    return offsets;
  }

  Figure figure(double sampleRate) {
    double[] offsets = offsets(sampleRate);
    return Figure.of(
        "Phase noise",
        Axis.log("Offset (Hz)"),
        Axis.linear("L(f) (dBc/Hz)"),
        Series.of(name, Style.LINE, offsets, Arrays.stream(offsets).map(this::levelAt).toArray()));
  }
}
