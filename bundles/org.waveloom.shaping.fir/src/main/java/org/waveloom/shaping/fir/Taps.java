package org.waveloom.shaping.fir;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waveloom.api.Figure;
import org.waveloom.api.Figure.Axis;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.Figure.Style;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;

/** Set-up arithmetic on a filter's taps. */
final class Taps {
  static final int MOST_OVERSAMPLING = 64;

  private Taps() {}

  /** Scales taps of any size, which are not all zero, to unit energy. */
  static float[] unitEnergy(double[] taps) {
    double norm = Arrays.stream(taps).reduce(0, StrictMath::hypot);
    float[] scaled = new float[taps.length];
    for (int i = 0; i < taps.length; i++) {
      scaled[i] = (float) (taps[i] / norm);
    }
    return scaled;
  }

  static float[] reversed(float[] taps) {
    float[] reversed = new float[taps.length];
    for (int i = 0; i < taps.length; i++) {
      reversed[i] = taps[taps.length - 1 - i];
    }
    return reversed;
  }

  static double[] doubles(float[] taps) {
    return IntStream.range(0, taps.length).mapToDouble(i -> taps[i]).toArray();
  }

  /** Returns the response of both filters, so many samples after the sampling instant. */
  static double overall(float[] pulse, float[] template, int delay) {
    double sum = 0;
    for (int i = Math.max(0, -delay); i < Math.min(pulse.length, pulse.length - delay); i++) {
      sum += (double) template[i] * pulse[i + delay];
    }
    return sum;
  }

  /** Returns a filter's correlation with itself at whole symbols, with lag 0 in the middle. */
  static Signal correlation(float[] taps, int oversampling, Frame frame) {
    int reach = (taps.length - 1) / oversampling;
    Signal lags = Signal.of(frame.floats(2 * reach + 1), frame.floats(2 * reach + 1));
    Arrays.fill(lags.im(), 0);
    for (int lag = 0; lag <= reach; lag++) {
      lags.re()[reach + lag] = (float) overall(taps, taps, lag * oversampling);
      lags.re()[reach - lag] = lags.re()[reach + lag];
    }
    return lags;
  }

  /** Plots a response against the time from its middle. */
  static Figure figure(String title, double[] response, int oversampling) {
    double[] time = new double[response.length];
    Arrays.setAll(time, i -> (i - (response.length - 1) / 2.0) / oversampling);
    return Figure.of(
        title,
        Axis.linear("Time (symbols)"),
        Axis.linear("Amplitude"),
        Series.of("", Style.LINE, time, response));
  }
}
