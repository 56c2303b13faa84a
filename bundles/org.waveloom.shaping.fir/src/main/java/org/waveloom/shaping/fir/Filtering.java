package org.waveloom.shaping.fir;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.Tape;
import org.waveloom.kernels.Elementwise;

/** Takes signals to the sample rate and back through real taps, and records the adjoints. */
final class Filtering {
  private final int oversampling;
  private final Polyphase polyphase;

  Filtering(int oversampling) {
    this.oversampling = oversampling;
    this.polyphase = new Polyphase(oversampling, BandProduct.fastest());
  }

  int oversampling() {
    return oversampling;
  }

  /** Returns the full convolution of the zero-stuffed symbols with the pulse. */
  Signal transmit(Signal symbols, float[] pulse, Frame frame) {
    return symbols
        .withSamples(
            interpolate(symbols.re(), pulse, frame), interpolate(symbols.im(), pulse, frame))
        .withSampling(oversampling, pulse.length - 1);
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
    return samples
        .withSamples(
            decimate(samples.re(), template, symbols, frame),
            decimate(samples.im(), template, symbols, frame))
        .withSampling(1, 0);
  }

  private float[] interpolate(float[] symbols, float[] taps, Frame frame) {
    float[] samples = frame.floats(polyphase.samples(symbols.length, taps.length));
    System.arraycopy(polyphase.interpolate(symbols, taps), 0, samples, 0, samples.length);
    Tape tape = frame.tape();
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
    return samples;
  }

  private float[] decimate(float[] samples, float[] taps, int count, Frame frame) {
    float[] symbols = frame.floats(count);
    System.arraycopy(polyphase.decimate(samples, taps, count), 0, symbols, 0, count);
    Tape tape = frame.tape();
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
    return symbols;
  }

  private static void addTo(float[] input, float[] gradient, Tape tape) {
    Elementwise.add(gradient, tape.gradient(input), input.length);
  }
}
