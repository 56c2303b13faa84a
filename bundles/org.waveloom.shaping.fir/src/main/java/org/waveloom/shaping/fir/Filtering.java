package org.waveloom.shaping.fir;

import org.jspecify.annotations.Nullable;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/** Takes signals to the sample rate and back through real taps, and records the adjoints. */
final class Filtering {
  private final int oversampling;
  private final Polyphase polyphase;
  private @Nullable OverlapSave sending;
  private @Nullable OverlapSave receiving;

  Filtering(int oversampling) {
    this.oversampling = oversampling;
    this.polyphase = new Polyphase(oversampling, BandProduct.fastest());
  }

  int oversampling() {
    return oversampling;
  }

  /** Returns the full convolution of the zero-stuffed symbols with the pulse. */
  Signal transmit(Signal symbols, float[] pulse, Frame frame) {
    int length = polyphase.samples(symbols.length(), pulse.length);
    Signal samples = symbols.withSamples(frame.floats(length), frame.floats(length));
    if (isFasterByFft(pulse)) {
      sending = prepared(sending, pulse);
      sending.convolve(symbols, 0, samples);
    } else {
      keep(polyphase.interpolate(symbols.re(), pulse), samples.re());
      keep(polyphase.interpolate(symbols.im(), pulse), samples.im());
    }
    recordInterpolation(symbols.re(), pulse, samples.re(), frame.tape());
    recordInterpolation(symbols.im(), pulse, samples.im(), frame.tape());
    return samples.withSampling(oversampling, pulse.length - 1);
  }

  /**
   * Correlates each symbol's samples with a template, which is the receive filter reversed in time.
   * It has unit energy, so white noise keeps its variance.
   */
  Signal receive(Signal samples, float[] template, int symbols, Frame frame) {
    int expected = polyphase.samples(symbols, template.length);
    if (samples.length() != expected) {
      throw new IllegalArgumentException(
          symbols
              + " symbols were sent as "
              + expected
              + " samples, but "
              + samples.length()
              + " arrived: the channel must keep the waveform's rate and length");
    }
    Signal read = samples.withSamples(frame.floats(symbols), frame.floats(symbols));
    if (isFasterByFft(template)) {
      receiving = prepared(receiving, Taps.reversed(template));
      receiving.convolve(samples, template.length - 1, read);
    } else {
      keep(polyphase.decimate(samples.re(), template, symbols), read.re());
      keep(polyphase.decimate(samples.im(), template, symbols), read.im());
    }
    recordDecimation(samples.re(), template, read.re(), frame.tape());
    recordDecimation(samples.im(), template, read.im(), frame.tape());
    return read.withSampling(1, 0);
  }

  /** With oversampling, the polyphase form skips most products, and the FFT none. */
  private boolean isFasterByFft(float[] taps) {
    return oversampling == 1 && taps.length >= OverlapSave.LEAST_TAPS;
  }

  private static OverlapSave prepared(@Nullable OverlapSave last, float[] taps) {
    return last != null && last.hasTaps(taps) ? last : new OverlapSave(taps);
  }

  private static void keep(float[] result, float[] out) {
    System.arraycopy(result, 0, out, 0, out.length);
  }

  private void recordInterpolation(float[] symbols, float[] taps, float[] samples, Tape tape) {
    if (tape.tracks(symbols)) {
      tape.record(
          samples,
          () ->
              addTo(
                  symbols, polyphase.decimate(tape.gradient(samples), taps, symbols.length), tape));
    }
    if (tape.tracks(taps)) {
      tape.record(
          samples,
          () ->
              addTo(taps, polyphase.correlate(symbols, tape.gradient(samples), taps.length), tape));
    }
  }

  private void recordDecimation(float[] samples, float[] taps, float[] symbols, Tape tape) {
    if (tape.tracks(samples)) {
      tape.record(
          symbols, () -> addTo(samples, polyphase.interpolate(tape.gradient(symbols), taps), tape));
    }
    if (tape.tracks(taps)) {
      tape.record(
          symbols,
          () ->
              addTo(taps, polyphase.correlate(tape.gradient(symbols), samples, taps.length), tape));
    }
  }

  private static void addTo(float[] input, float[] gradient, Tape tape) {
    Elementwise.add(gradient, tape.gradient(input), input.length);
  }
}
