package org.waveloom.engine.link;

import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameFormat;

/** Lends a link's framing and shaping to its front end. */
final class Format implements FrameFormat {
  private final Workspace workspace;
  private final Transmitter transmitter;
  private final Frame frame;

  Format(Workspace workspace, Transmitter transmitter) {
    this.workspace = workspace;
    this.transmitter = transmitter;
    frame = transmitter.frame("format");
  }

  @Override
  public int samples() {
    return transmitter.waveform.get().get(0).length();
  }

  @Override
  public int symbols() {
    return transmitter.withPilots.get().get(0).length();
  }

  @Override
  public Signal shape(Signal symbols) {
    Signal prefixed = transmitter.framing.withPrefixes(symbols, frame);
    return transmitter
        .blocks
        .shaping()
        .map(s -> workspace.call(s.site(), () -> s.block().transmit(prefixed, frame)))
        .orElse(prefixed);
  }

  @Override
  public Signal filter(Signal waveform) {
    int count = transmitter.symbols.get().get(0).length();
    Signal prefixed =
        transmitter
            .blocks
            .shaping()
            .map(s -> workspace.call(s.site(), () -> s.block().receive(waveform, count, frame)))
            .orElse(waveform);
    return transmitter.framing.withoutPrefixes(prefixed, frame);
  }
}
