package org.waveloom.kit.contract;

import java.util.List;
import java.util.stream.IntStream;
import org.waveloom.api.Constellation;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.testing.SampleTrace;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestFrame;

/** One frame of a link. Equal stimuli give equal signals, in arrays of their own. */
record Stimulus(Surroundings link, long index, double noiseVariance) {
  /** Returns a new frame to run a block in. */
  TestFrame frame() {
    return new TestFrame(index, noiseVariance);
  }

  /** Returns a frame whose numbers are independent of those that the block draws. */
  TestFrame source() {
    return new TestFrame(-1 - index, noiseVariance);
  }

  Constellation constellation() {
    return TestConstellations.qam(link.order());
  }

  SampleTrace trace(int symbols) {
    return SampleTrace.of(constellation(), symbols, source());
  }

  /** Returns the frame's data symbols at every point of the chain. */
  SampleTrace trace() {
    return trace(link.wiring().dataSymbols.orElse(Surroundings.SYMBOLS));
  }

  /** Returns whole pilot blocks as they are sent. */
  Signal blocks() {
    Signal symbols = trace(Surroundings.SYMBOLS).sent();
    link.pilots().ifPresent(layout -> insertPilots(layout, symbols));
    return symbols;
  }

  private static void insertPilots(PilotLayout layout, Signal symbols) {
    for (int block = 0; block < symbols.length(); block += layout.block()) {
      for (List<PilotLayout.Group> groups : List.of(layout.tracking(), layout.residual())) {
        for (PilotLayout.Group group : groups) {
          Signal known = group.symbols();
          System.arraycopy(known.re(), 0, symbols.re(), block + group.start(), known.length());
          System.arraycopy(known.im(), 0, symbols.im(), block + group.start(), known.length());
        }
      }
    }
  }

  /** Returns the frame's residual pilots as they are sent. */
  Signal residualPilots() {
    Signal blocks = blocks();
    int[] positions =
        link.pilots().stream()
            .flatMapToInt(
                layout ->
                    IntStream.range(0, blocks.length())
                        .filter(position -> isResidual(layout, position % layout.block())))
            .toArray();
    Signal pilots = Signal.of(new float[positions.length], new float[positions.length]);
    for (int i = 0; i < positions.length; i++) {
      pilots.re()[i] = blocks.re()[positions[i]];
      pilots.im()[i] = blocks.im()[positions[i]];
    }
    return pilots;
  }

  private static boolean isResidual(PilotLayout layout, int position) {
    return layout.residual().stream()
        .anyMatch(
            group ->
                position >= group.start() && position < group.start() + group.symbols().length());
  }

  /**
   * Returns what enters a channel or a front end: the waveform, or the symbols if there is none.
   */
  Signal samples() {
    SampleTrace trace = trace(Surroundings.SYMBOLS);
    return link.oversampled() ? trace.waveform() : trace.received();
  }

  Signal noisy(Signal signal) {
    return SampleTrace.withNoise(signal, new TestFrame(Long.MIN_VALUE + index, noiseVariance));
  }
}
