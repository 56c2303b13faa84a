package org.waveloom.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;
import org.waveloom.kernels.Llrs;

/** One frame of an uncoded link with a half-sine pulse and Gaussian noise, for a metric to read. */
public record SampleTrace(
    Constellation constellation,
    int[] labels,
    Signal sent,
    Signal waveform,
    Signal received,
    float[][] llrs,
    Map<String, float[]> exposed,
    Frame frame)
    implements Trace {
  /** The sample rate of the waveform, in units of the symbol rate. */
  public static final int SAMPLES_PER_SYMBOL = 4;

  private static final Set<Probe> AT_SYMBOL_RATE =
      Set.of(Probe.RECEIVER, Probe.EQUALIZER, Probe.RECOVERY);

  /** Returns random symbols at the frame's noise variance, with their exact LLRs. */
  public static SampleTrace of(Constellation constellation, int symbols, Frame frame) {
    int[] labels = draw(constellation, symbols, frame);
    Signal sent = map(constellation, labels);
    Signal received = withNoise(sent, frame);
    TestReceived input = TestReceived.of(received, constellation);
    float[][] llrs =
        input.llrs(
            (in, out) ->
                Llrs.exact(
                    in,
                    (re, im, pointRe, pointIm) ->
                        -((re - pointRe) * (re - pointRe) + (im - pointIm) * (im - pointIm))
                            / in.noiseVariance(),
                    out));
    // Without noise of its own, many samples would tie for the peak, which then has no gradient.
    Signal waveform = withNoise(shape(sent), frame);
    return new SampleTrace(constellation, labels, sent, waveform, received, llrs, Map.of(), frame);
  }

  /** Returns a signal with Gaussian noise of the frame's variance added. */
  public static Signal withNoise(Signal signal, Frame frame) {
    Signal noisy = frame.like(signal).withNoiseVariance(frame.noiseVariance());
    frame.random().gaussians(noisy.re());
    frame.random().gaussians(noisy.im());
    float deviation = (float) Math.sqrt(frame.noiseVariance() / 2);
    for (int i = 0; i < signal.length(); i++) {
      noisy.re()[i] = signal.re()[i] + deviation * noisy.re()[i];
      noisy.im()[i] = signal.im()[i] + deviation * noisy.im()[i];
    }
    return noisy;
  }

  private static int[] draw(Constellation constellation, int symbols, Frame frame) {
    int[] labels = new int[symbols];
    frame.random().words(labels);
    for (int i = 0; i < symbols; i++) {
      labels[i] &= constellation.order() - 1;
    }
    return labels;
  }

  private static Signal map(Constellation constellation, int[] labels) {
    Signal symbols = Signal.of(new float[labels.length], new float[labels.length]);
    for (int i = 0; i < labels.length; i++) {
      symbols.re()[i] = constellation.re()[labels[i]];
      symbols.im()[i] = constellation.im()[labels[i]];
    }
    return symbols;
  }

  private static float[] taps() {
    float[] taps = new float[SAMPLES_PER_SYMBOL];
    for (int i = 0; i < taps.length; i++) {
      double sine = StrictMath.sin(Math.PI * (i + 0.5) / taps.length);
      taps[i] = (float) (Math.sqrt(2.0 / taps.length) * sine);
    }
    return taps;
  }

  private static Signal shape(Signal symbols) {
    float[] taps = taps();
    int length = symbols.length() * taps.length;
    Signal waveform = Signal.of(new float[length], new float[length]);
    for (int i = 0; i < length; i++) {
      waveform.re()[i] = symbols.re()[i / taps.length] * taps[i % taps.length];
      waveform.im()[i] = symbols.im()[i / taps.length] * taps[i % taps.length];
    }
    return waveform.withSampling(SAMPLES_PER_SYMBOL, 0);
  }

  /** Returns the same in another frame, in a link whose blocks expose some values. */
  public SampleTrace in(Frame other, Map<String, float[]> values) {
    return new SampleTrace(constellation, labels, sent, waveform, received, llrs, values, other);
  }

  @Override
  public Optional<float[]> exposed(String name) {
    return Optional.ofNullable(exposed.get(name));
  }

  @Override
  public List<Signal> signals(Probe probe) {
    if (probe.equals(Probe.MODULATION) || probe.equals(Probe.PILOTS)) {
      return List.of(sent);
    }
    return List.of(AT_SYMBOL_RATE.contains(probe) ? received : waveform);
  }

  @Override
  public Optional<float[]> pulse() {
    return Optional.of(taps());
  }

  @Override
  public Signal freshWaveform(int symbols) {
    return shape(map(constellation, draw(constellation, symbols, frame)));
  }

  /** Its demapper takes a distance, an exponential, and an addition for each bit, at each point. */
  @Override
  public OptionalDouble operations() {
    return OptionalDouble.of(constellation.order() * (7.0 + constellation.bitsPerSymbol()));
  }

  @Override
  public Errors rawErrors() {
    int wrongBits = 0;
    int wrongSymbols = 0;
    for (int symbol = 0; symbol < labels.length; symbol++) {
      int decided = 0;
      for (float[] bit : llrs) {
        decided = 2 * decided + (bit[symbol] > 0 ? 1 : 0);
      }
      wrongBits += Integer.bitCount(decided ^ labels[symbol]);
      wrongSymbols += decided == labels[symbol] ? 0 : 1;
    }
    return new Errors(wrongBits, labels.length * llrs.length, wrongSymbols, labels.length);
  }

  @Override
  public Errors errors() {
    Errors raw = rawErrors();
    return new Errors(raw.wrongBits(), raw.bits(), Math.min(1, raw.wrongBits()), 1);
  }
}
