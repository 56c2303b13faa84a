package org.waveloom.engine.link;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.FrameSearch;
import org.waveloom.api.chain.FrontEnd;

/** A link's output to a generator, and its input from a recording, in the workspace's frame. */
public final class Terminals {
  private final Workspace workspace;
  private final Transmitter transmitter;
  private final Step equalized;
  private final Frame frame;

  Terminals(Workspace workspace, Transmitter transmitter, Step equalized) {
    this.workspace = workspace;
    this.transmitter = transmitter;
    this.equalized = equalized;
    frame = transmitter.frame("instrument");
  }

  /** Returns what tells the data of this link from that of links with other points or codes. */
  public String identity() {
    Constellation points = transmitter.blocks.modulation().block().constellation();
    return List.of(
            Arrays.hashCode(points.re()),
            Arrays.hashCode(points.im()),
            transmitter.blocks.layout().countedSymbols(),
            transmitter.blocks.code().map(code -> code.block().informationBits()).orElse(0))
        .toString();
  }

  /** Returns what a generator plays for this frame. */
  public Signal output() {
    Signal sent = transmitter.output.get().get(0);
    return withFrontEnd(frontEnd -> frontEnd.forGenerator(sent, frame)).orElse(sent);
  }

  /** Tells whether that has no imaginary part. */
  public boolean isReal() {
    return withFrontEnd(FrontEnd::isReal).orElse(false);
  }

  /** Returns the front end's search of a recording, if it has one. */
  public Optional<FrameSearch> search(FrameSearch.Input recording) {
    Format format = new Format(workspace, transmitter);
    return withFrontEnd(frontEnd -> frontEnd.search(recording, format)).flatMap(search -> search);
  }

  /** Returns the front end's position, if there is one. */
  public Optional<Site> frontEnd() {
    return transmitter.blocks.frontEnd().map(Wired::site);
  }

  private <T> Optional<T> withFrontEnd(Function<FrontEnd, T> work) {
    return transmitter
        .blocks
        .frontEnd()
        .map(wired -> workspace.call(wired.site(), () -> work.apply(wired.block())));
  }

  /** Lets the frame that has just begun receive a waveform in place of the channel's output. */
  public void insert(Signal waveform) {
    workspace.insert(waveform);
  }

  /** Returns the data symbols as they were sent. */
  public Signal sentData() {
    return transmitter.data.get().get(0);
  }

  /** Returns the data symbols behind the equalizer, where no block has used the sent ones. */
  public Signal equalizedData() {
    return transmitter.framing.data(equalized.get().get(0), frame);
  }
}
