package org.waveloom.shaping.fir;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.api.chain.Shaping;

/**
 * A fixed complex pulse g = a + j b of unit energy, and its matched filter. Each side is two real
 * filters: the transmitter sends a * s + j b * s, and the receiver correlates with a - j b.
 */
final class ComplexFilters implements Shaping {
  private final float[] re;
  private final float[] im;
  private final Filtering filtering;

  ComplexFilters(double[] re, double[] im, int oversampling) {
    float[] both =
        Taps.unitEnergy(DoubleStream.concat(Arrays.stream(re), Arrays.stream(im)).toArray());
    this.re = Arrays.copyOfRange(both, 0, re.length);
    this.im = Arrays.copyOfRange(both, re.length, both.length);
    filtering = new Filtering(oversampling);
  }

  /** Returns the power that the other symbols leave in one, behind the matched filter. */
  double interference() {
    double interference = 0;
    for (int lag = 1; lag <= reach(); lag++) {
      interference += 2 * (Math.pow(correlationRe(lag), 2) + Math.pow(correlationIm(lag), 2));
    }
    return interference;
  }

  private int reach() {
    return (re.length - 1) / filtering.oversampling();
  }

  private double correlationRe(int lag) {
    int delay = lag * filtering.oversampling();
    return Taps.overall(re, re, delay) + Taps.overall(im, im, delay);
  }

  private double correlationIm(int lag) {
    int delay = lag * filtering.oversampling();
    return Taps.overall(im, re, delay) - Taps.overall(re, im, delay);
  }

  @Override
  public Optional<Signal> noiseCorrelation(Frame frame) {
    Signal lags = Signal.of(frame.floats(2 * reach() + 1), frame.floats(2 * reach() + 1));
    for (int i = 0; i < lags.length(); i++) {
      lags.re()[i] = (float) correlationRe(i - reach());
      lags.im()[i] = (float) correlationIm(i - reach());
    }
    return Optional.of(lags);
  }

  @Override
  public boolean hasTails(Frame frame) {
    return true;
  }

  @Override
  public double samplesPerSymbol() {
    return filtering.oversampling();
  }

  @Override
  public Signal transmit(Signal symbols, Frame frame) {
    return plusTurned(
        filtering.transmit(symbols, re, frame), 1, filtering.transmit(symbols, im, frame), frame);
  }

  @Override
  public Signal receive(Signal samples, int symbols, Frame frame) {
    return plusTurned(
        filtering.receive(samples, re, symbols, frame),
        -1,
        filtering.receive(samples, im, symbols, frame),
        frame);
  }

  /** Returns first + j sign second. */
  private static Signal plusTurned(Signal first, float sign, Signal second, Frame frame) {
    return first.withSamples(
        sum(first.re(), -sign, second.im(), frame), sum(first.im(), sign, second.re(), frame));
  }

  private static float[] sum(float[] first, float sign, float[] second, Frame frame) {
    float[] sum = frame.floats(first.length);
    System.arraycopy(first, 0, sum, 0, sum.length);
    addTo(sum, sign, second);
    Tape tape = frame.tape();
    if (tape.tracks(first) || tape.tracks(second)) {
      tape.record(
          sum,
          () -> {
            addTo(tape.gradient(first), 1, tape.gradient(sum));
            addTo(tape.gradient(second), sign, tape.gradient(sum));
          });
    }
    return sum;
  }

  private static void addTo(float[] sum, float sign, float[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += sign * values[i];
    }
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        Taps.figure("Transmit filter", Taps.doubles(re), filtering.oversampling()),
        Taps.figure("Transmit filter, imaginary part", Taps.doubles(im), filtering.oversampling()));
  }
}
