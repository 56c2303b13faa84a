package org.waveloom.frontend;

import java.util.OptionalDouble;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameFormat;
import org.waveloom.api.chain.FrameSearch.Sighting;

/** Turns a stream in which a preamble was detected into the waveform of its frame. */
final class Synchroniser {
  /** The share by which a clock may be off. */
  static final double MOST_DRIFT = 1e-3;

  private static final int TIMING_ROUNDS = 2;

  private final double rate;
  private final int guard;
  private final Template template;
  private final Detector detector;
  private final Interpolator interpolator;
  private final Sounding sounding;
  private final Signal stretch;

  /** A preamble's first sample, with its fraction, and its frequency in cycles per sample. */
  record Fix(double position, double frequency) {}

  Synchroniser(Tuning tuning, PilotLayout pilots, FrameFormat format) {
    Signal preamble = pilots.preamble().orElseThrow();
    rate = tuning.waveformRate();
    guard = tuning.guardSamples();
    template = Template.of(pilots, format, rate);
    detector = new Detector(template.waveform(), preamble.length(), tuning.frequencyRange() / rate);
    double pass = Math.min(tuning.bandwidth() / 2 / rate, Interpolator.USABLE);
    interpolator = new Interpolator(pass, 1 - pass, 1);
    sounding = new Sounding(preamble);
    stretch = Signal.of(new float[template.length()], new float[template.length()]);
  }

  boolean serves(FrameFormat format) {
    return format.samples() == template.samples();
  }

  Template template() {
    return template;
  }

  Detector detector() {
    return detector;
  }

  /** Returns how many samples before a peak it may ask for. */
  int lead() {
    int span = template.start() + template.length();
    return span + guard + interpolator.reach() + (int) (TIMING_ROUNDS * rate) + 2;
  }

  /** The frequency comes first, since an offset moves the peak of the correlation a little. */
  Fix refine(Window stream, Detector.Peak peak) {
    int half = template.length() / 2;
    load(stream, (double) peak.position(), peak.frequency());
    Phasor early = Phasor.correlation(stretch, 0, template.waveform(), 0, half);
    Phasor late = Phasor.correlation(stretch, half, template.waveform(), half, half);
    double frequency = peak.frequency() + late.over(early).angle() / (2 * Math.PI * half);
    double position = (double) peak.position();
    double step = rate / 4;
    for (int round = 0; round < TIMING_ROUNDS; round++) {
      double before = match(stream, position - step, frequency);
      double here = match(stream, position, frequency);
      double after = match(stream, position + step, frequency);
      double curvature = 2 * here - before - after;
      double vertex = curvature > 0 ? (after - before) / (2 * curvature) : 0;
      position += step * Math.max(-2, Math.min(2, vertex));
      step /= 2;
    }
    return new Fix(position, frequency);
  }

  private double match(Window stream, double position, double frequency) {
    load(stream, position, frequency);
    return Math.sqrt(
        Phasor.correlation(stretch, 0, template.waveform(), 0, template.length()).power());
  }

  private void load(Window stream, double position, double frequency) {
    interpolator.sample(stream, position, 1, stretch.re(), stretch.im());
    Mixer.turn(stretch.re(), stretch.im(), 1, 0, -frequency);
  }

  /** Fills a waveform with a frame, whose main path then has a gain of 1. */
  Sighting extract(Window stream, Fix fix, double drift, FrameFormat format, Signal buffer) {
    double centre = template.start() + template.length() / 2.0;
    double start = fix.position() - template.start() - centre * drift;
    interpolator.sample(stream, start, 1 + drift, buffer.re(), buffer.im());
    Mixer.turn(buffer.re(), buffer.im(), 1, 0, -fix.frequency());
    Signal waveform = buffer.withSampling(rate, template.ramp());
    Sounding.Fit fit = sounding.fit(format.filter(waveform));
    double rest = fit.frequency() / rate;
    Mixer.turn(
        buffer.re(),
        buffer.im(),
        1 / Math.sqrt(Math.max(fit.gain().power(), 1e-20)),
        rest * centre - fit.gain().angle() / (2 * Math.PI),
        -rest);
    return new Sighting(
        waveform.withNoiseVariance(fit.errorShare()),
        true,
        fit.noiseShare(),
        (fix.frequency() + rest) * rate,
        OptionalDouble.empty(),
        fit.response());
  }
}
