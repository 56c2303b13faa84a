package org.waveloom.engine.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.chain.Shaping;

/**
 * The transmitter's mirror, from the channel's output to whole pilot blocks, and what an equalizer
 * or a recovery may know of the way there.
 */
final class Receiver {
  /** The step behind the front end, the receive filter and the removal of prefixes. */
  final Step symbols;

  private final Workspace workspace;
  private final Transmitter transmitter;
  private final List<Wired<Channel>> channels;
  private final Optional<Wired<Shaping>> shaping;
  private final Step waveform;
  private final Step stream;
  private final Frame shapingFrame;
  private final Frame soundingFrame;

  Receiver(
      Workspace workspace, Transmitter transmitter, List<Wired<Channel>> channels, Step channel) {
    this.workspace = workspace;
    this.transmitter = transmitter;
    this.channels = List.copyOf(channels);
    shaping = transmitter.blocks.shaping();
    shapingFrame = transmitter.frame("shaping.rx");
    soundingFrame = transmitter.frame("sounding");
    waveform = behindFrontEnd(channel).unlessRecorded();
    stream =
        shaping
            .map(
                s ->
                    waveform.throughEach(
                        s, (in, unused) -> s.block().receive(in, sentSymbols(), shapingFrame)))
            .orElse(waveform)
            .expecting(this::sentSymbols);
    symbols =
        stream.rearranged(signal -> transmitter.framing.withoutPrefixes(signal, shapingFrame));
  }

  private Step behindFrontEnd(Step channel) {
    Frame frame = transmitter.frame("front-end.rx");
    Format format = new Format(workspace, transmitter);
    return transmitter
        .blocks
        .frontEnd()
        .map(f -> channel.throughEach(f, (in, unused) -> f.block().synchronise(in, format, frame)))
        .orElse(channel);
  }

  private int sentSymbols() {
    return transmitter.symbols.get().get(0).length();
  }

  /** Returns one polarisation's symbols, from here or a later step, as a block is given them. */
  Reception reception(Signal symbols, int polarisation, Frame frame) {
    return new Input(symbols, polarisation, frame);
  }

  private final class Input implements Reception {
    private final Signal given;
    private final int polarisation;
    private final Frame frame;

    Input(Signal given, int polarisation, Frame frame) {
      this.given = given;
      this.polarisation = polarisation;
      this.frame = frame;
    }

    @Override
    public Signal symbols() {
      return given;
    }

    @Override
    public Signal sent() {
      return transmitter.withPilots.get().get(polarisation);
    }

    @Override
    public Constellation constellation() {
      return transmitter.constellation.get();
    }

    @Override
    public Frame frame() {
      return frame;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Only the receive filter's own output has its tails.
    public Signal symbolsWithTails(int margin) {
      if (given != symbols.get().get(polarisation)) {
        return Reception.super.symbolsWithTails(margin);
      }
      if (shaping
          .filter(s -> workspace.call(s.site(), () -> s.block().hasTails(shapingFrame)))
          .isEmpty()) {
        return padded(stream.get().get(polarisation), margin);
      }
      Wired<Shaping> filter = shaping.orElseThrow();
      int samples = (int) Math.round(margin * filter.block().samplesPerSymbol());
      Signal longer = padded(waveform.get().get(polarisation), samples);
      return workspace.call(
          filter.site(),
          () -> filter.block().receive(longer, sentSymbols() + 2 * margin, shapingFrame));
    }

    @Override
    public Signal response(int length) {
      Signal impulse = zeros(length);
      impulse.re()[length / 2] = 1;
      Signal arrived =
          throughChannels(
              shaping
                  .map(
                      s ->
                          workspace.call(
                              s.site(), () -> s.block().transmit(impulse, soundingFrame)))
                  .orElse(impulse));
      return shaping
          .map(
              s ->
                  workspace.call(s.site(), () -> s.block().receive(arrived, length, soundingFrame)))
          .orElse(arrived);
    }

    @Override
    public Optional<Signal> noiseCorrelation() {
      return shaping.flatMap(
          s -> workspace.call(s.site(), () -> s.block().noiseCorrelation(soundingFrame)));
    }
  }

  private Signal throughChannels(Signal sent) {
    Signal signal = sent;
    for (Wired<Channel> channel : channels) {
      Signal input = signal;
      signal =
          workspace.call(channel.site(), () -> channel.block().linearPart(input, soundingFrame));
    }
    return signal;
  }

  private Signal padded(Signal signal, int margin) {
    Signal zeros = zeros(signal.length() + 2 * margin);
    new Runs().add(0, margin, signal.length()).copy(signal, zeros, shapingFrame.tape());
    return signal.withSamples(zeros.re(), zeros.im());
  }

  private Signal zeros(int length) {
    Signal zeros = Signal.of(shapingFrame.floats(length), shapingFrame.floats(length));
    Arrays.fill(zeros.re(), 0);
    Arrays.fill(zeros.im(), 0);
    return zeros;
  }
}
