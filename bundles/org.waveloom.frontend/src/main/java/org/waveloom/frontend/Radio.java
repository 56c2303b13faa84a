package org.waveloom.frontend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameFormat;
import org.waveloom.api.chain.FrameSearch;
import org.waveloom.api.chain.FrontEnd;
import org.waveloom.api.chain.Recovery;

/**
 * The block of {@code software-radio}. Channel models act on the complex envelope, so a simulation
 * stays at baseband, and only the instruments see the intermediate frequency.
 */
final class Radio implements FrontEnd {
  private final Tuning tuning;
  private final Optional<Predistortion> predistortion;
  private final Optional<PilotLayout> pilots;
  private final Optional<Converter> up;
  private final Converter down;
  private Optional<Synchroniser> synchroniser = Optional.empty();

  /** The pilots are there only if they have a preamble. */
  Radio(Tuning tuning, Optional<Predistortion> predistortion, Optional<PilotLayout> pilots) {
    this.tuning = tuning;
    this.predistortion = predistortion;
    this.pilots = pilots;
    up =
        tuning.rateChange() == 1
            ? Optional.empty()
            : Optional.of(
                new Converter(
                    tuning.waveformRate(), tuning.generatorRate(), Double.POSITIVE_INFINITY));
    down = new Converter(tuning.generatorRate(), tuning.waveformRate(), tuning.bandwidth());
  }

  @Override
  public double rateChange() {
    return tuning.rateChange();
  }

  @Override
  public Signal transmit(Signal waveform, Frame frame) {
    int guard = tuning.guardSamples();
    Signal guarded = zeros(waveform.length() + 2 * guard, frame);
    System.arraycopy(waveform.re(), 0, guarded.re(), guard, waveform.length());
    System.arraycopy(waveform.im(), 0, guarded.im(), guard, waveform.length());
    predistortion.ifPresent(filter -> filter.apply(guarded, frame));
    int length = tuning.period(waveform.length());
    Signal sent = Signal.of(frame.floats(length), frame.floats(length));
    if (up.isEmpty()) {
      Feed.of(guarded).next(sent.re(), sent.im());
    } else {
      up.get().convert(Feed.of(guarded), 0).copy(0, sent);
    }
    int ramp = length - (int) ((guard + waveform.length() - waveform.ramp()) * rateChange());
    return sent.withSampling(tuning.generatorRate(), Math.min(ramp, (length - 1) / 2));
  }

  private static Signal zeros(int length, Frame frame) {
    Signal zeros = Signal.of(frame.floats(length), frame.floats(length));
    Arrays.fill(zeros.re(), 0);
    Arrays.fill(zeros.im(), 0);
    return zeros;
  }

  @Override
  public Signal receive(Signal received, int samples, Frame frame) {
    Signal waveform = received.withSamples(frame.floats(samples), frame.floats(samples));
    down.convert(Feed.of(received), 0).copy(tuning.guardSamples(), waveform);
    return waveform.withSampling(tuning.waveformRate(), 0);
  }

  /** A simulated frame is known to be there, so the best match within its guard counts. */
  @Override
  public Signal synchronise(Signal received, FrameFormat format, Frame frame) {
    if (pilots.isEmpty()) {
      return receive(received, format.samples(), frame);
    }
    Synchroniser own =
        synchroniser
            .filter(known -> known.serves(format) && frame.training().isEmpty())
            .orElseGet(() -> new Synchroniser(tuning, pilots.get(), format));
    synchroniser = Optional.of(own);
    Window baseband = down.convert(Feed.of(received), own.lead());
    Detector.Peak peak =
        own.detector().best(baseband, own.template().start(), 2 * tuning.guardSamples() + 1);
    Signal waveform = Signal.of(frame.floats(format.samples()), frame.floats(format.samples()));
    return own.extract(baseband, own.refine(baseband, peak), 0, format, waveform).waveform();
  }

  @Override
  public Optional<Recovery> recovery() {
    return pilots.map(PhaseTracker::new);
  }

  @Override
  public boolean isReal() {
    return tuning.carrier() > 0;
  }

  @Override
  public Signal forGenerator(Signal transmitted, Frame frame) {
    if (!isReal()) {
      return transmitted;
    }
    Signal passband = frame.like(transmitted);
    Feed.of(transmitted).next(passband.re(), passband.im());
    Mixer.turn(
        passband.re(), passband.im(), Math.sqrt(2), 0, tuning.carrier() / tuning.generatorRate());
    Arrays.fill(passband.im(), 0);
    return passband;
  }

  @Override
  public Optional<FrameSearch> search(FrameSearch.Input recording, FrameFormat format) {
    if (!tuning.fits(recording.samplesPerSymbol())) {
      throw new SetupException(
          "the recording's sample rate is too low for this signal: check it, and link.symbol-rate");
    }
    return pilots.map(
        layout -> new Search(tuning, new Synchroniser(tuning, layout, format), recording, format));
  }

  @Override
  public List<Figure> figures() {
    return predistortion.map(Predistortion::figure).stream().toList();
  }
}
