package org.waveloom.shaping.fir;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Shaping;

/** A fixed pulse of unit energy, and the receive filter that is matched to it. */
final class MatchedFilters implements Shaping {
  /** Interference below -40 dB costs under 0.05 dB at an SNR of 20 dB. */
  private static final double NEGLIGIBLE_INTERFERENCE = 1e-4;

  private final float[] pulse;
  private final Filtering filtering;

  MatchedFilters(double[] taps, int oversampling) {
    pulse = Taps.unitEnergy(taps);
    filtering = new Filtering(oversampling);
  }

  /** Tells the user if the symbols disturb each other, since error rates then leave theory. */
  void noticeInterference(Wiring link, String type, String remedy) {
    double interference = 0;
    int step = filtering.oversampling();
    for (int delay = step; delay < pulse.length; delay += step) {
      double leak = Taps.overall(pulse, pulse, delay);
      interference += 2 * leak * leak;
    }
    noticeInterference(interference, link, type, remedy);
  }

  static void noticeInterference(double interference, Wiring link, String type, String remedy) {
    if (interference <= NEGLIGIBLE_INTERFERENCE) {
      return;
    }
    link.contribute("precursors", 1);
    if (link.contributedAnywhere("equalizer").isEmpty()) {
      link.notice(
          String.format(
              Locale.ROOT,
              "%s leaves interference between symbols at %.1f dB after the matched filter: %s",
              type,
              10 * StrictMath.log10(interference),
              remedy));
    }
  }

  @Override
  public double samplesPerSymbol() {
    return filtering.oversampling();
  }

  @Override
  public Signal transmit(Signal symbols, Frame frame) {
    return filtering.transmit(symbols, pulse, frame);
  }

  @Override
  public Signal receive(Signal samples, int symbols, Frame frame) {
    return filtering.receive(samples, pulse, symbols, frame);
  }

  @Override
  public Optional<float[]> pulse(Frame frame) {
    return Optional.of(pulse);
  }

  @Override
  public Optional<Signal> noiseCorrelation(Frame frame) {
    return Optional.of(Taps.correlation(pulse, filtering.oversampling(), frame));
  }

  @Override
  public List<Figure> figures() {
    return List.of(Taps.figure("Transmit filter", Taps.doubles(pulse), filtering.oversampling()));
  }
}
