package org.waveloom.frontend;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameFormat;
import org.waveloom.api.chain.FrameSearch;
import org.waveloom.frontend.Synchroniser.Fix;

/**
 * Goes through a recording from preamble to preamble, with little more than a frame in memory. It
 * reads the beginning twice, so that it knows the clock before the first frame.
 */
final class Search implements FrameSearch {
  /** The symbol periods by which a preamble's timing may scatter. */
  private static final double JITTER = 0.2;

  private final Tuning tuning;
  private final Synchroniser synchroniser;
  private final Template template;
  private final Input recording;
  private final FrameFormat format;
  private final Converter converter;
  private final Clock clock;
  private final Signal waveform;
  private Window baseband = new Window();
  private long cursor;

  /** The recording's length at the shaping's rate, once its end has been read. */
  private double end;

  Search(Tuning tuning, Synchroniser synchroniser, Input recording, FrameFormat format) {
    this.tuning = tuning;
    this.synchroniser = synchroniser;
    this.recording = recording;
    this.format = format;
    template = synchroniser.template();
    converter =
        new Converter(recording.samplesPerSymbol(), tuning.waveformRate(), tuning.bandwidth());
    waveform = Signal.of(new float[template.samples()], new float[template.samples()]);
    double frame = tuning.period(template.samples()) / tuning.rateChange();
    double block = template.blockPeriod();
    double across = frame - (template.blocks() - 1) * block;
    clock = new Clock(JITTER * tuning.waveformRate(), frame, across, block);
    start();
    advance(Double.POSITIVE_INFINITY).ifPresent(first -> calibrate(first.position(), frame));
  }

  /** Shows the clock the preambles behind the first, and comes back to that one. */
  private void calibrate(double first, double framePeriod) {
    int seen = 1;
    while (seen < Clock.MEMORY && advance(first + Clock.MEMORY * framePeriod).isPresent()) {
      seen++;
    }
    start();
    cursor = Math.max(0, (long) first - template.length() / 2);
  }

  private void start() {
    recording.rewind();
    baseband = converter.convert(new Downmixed(), synchroniser.lead());
    cursor = 0;
    end = Double.POSITIVE_INFINITY;
  }

  private Optional<Fix> advance(double limit) {
    Detector detector = synchroniser.detector();
    while ((double) cursor < Math.min(end, limit)) {
      baseband.release(cursor - synchroniser.lead());
      Optional<Detector.Peak> peak = detector.first(baseband, cursor);
      if (peak.isPresent()) {
        Fix fix = synchroniser.refine(baseband, peak.get());
        cursor = peak.get().position() + template.length();
        clock.tick(fix.position());
        return Optional.of(fix);
      }
      cursor += detector.stride();
    }
    return Optional.empty();
  }

  @Override
  public Optional<Sighting> next() {
    return advance(Double.POSITIVE_INFINITY).map(this::sight);
  }

  private Sighting sight(Fix fix) {
    OptionalDouble drift = clock.drift();
    Sighting seen = synchroniser.extract(baseband, fix, drift.orElse(0), format, waveform);
    // The outer half of the last pulse's tail carries next to nothing.
    double needed = template.samples() - template.start() - template.ramp() / 4.0;
    return new Sighting(
        seen.waveform(),
        fix.position() + needed * (1 + drift.orElse(0)) <= end + 1,
        seen.noiseShare(),
        seen.frequencyOffset(),
        drift,
        seen.response());
  }

  @Override
  public void claim() {
    double body = (template.samples() - template.ramp()) * (1 - Synchroniser.MOST_DRIFT);
    cursor += (long) Math.max(0, body - 1.5 * template.length());
  }

  @Override
  public double bestCorrelation() {
    return Math.sqrt(Math.min(1, synchroniser.detector().highest()));
  }

  @Override
  public double neededCorrelation() {
    return Math.sqrt(synchroniser.detector().threshold());
  }

  /** The recording, moved from its intermediate frequency to zero and turned the right way up. */
  private final class Downmixed implements Feed {
    private long position;

    @Override
    public void next(float[] re, float[] im) {
      int count = Double.isFinite(end) ? 0 : recording.read(re, im);
      if (count < re.length) {
        double rate = tuning.waveformRate() / recording.samplesPerSymbol();
        end = Math.min(end, (double) (position + count) * rate);
        Arrays.fill(re, count, re.length, 0);
        Arrays.fill(im, count, im.length, 0);
      }
      if (tuning.carrier() > 0) {
        double frequency = -tuning.carrier() / recording.samplesPerSymbol();
        Mixer.turn(re, im, 1, frequency * (double) position, frequency);
      }
      for (int i = 0; recording.isMirrored() && i < count; i++) {
        im[i] = -im[i];
      }
      position += re.length;
    }
  }
}
