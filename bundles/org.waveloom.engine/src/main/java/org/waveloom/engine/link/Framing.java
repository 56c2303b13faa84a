package org.waveloom.engine.link;

import java.util.List;
import java.util.Optional;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;

/** Puts data, pilots and cyclic prefixes in their places, and takes them out again. */
final class Framing {
  private final Optional<Signal> pilotsAlone;
  private final Runs dataIn = new Runs();
  private final Runs prefixesIn = new Runs();
  private final Runs prefixesOut = new Runs();
  private final Runs dataOut = new Runs();
  private final Runs residualOut = new Runs();
  private final Signal sentResidualPilots;
  private int residualPilots;

  Framing(Optional<PilotLayout> pilots, int dataSymbols) {
    pilotsAlone = pilots.map(layout -> plan(layout, dataSymbols));
    sentResidualPilots = Signal.of(new float[residualPilots], new float[residualPilots]);
    pilotsAlone.ifPresent(known -> residualOut.copy(known.re(), sentResidualPilots.re()));
    pilotsAlone.ifPresent(known -> residualOut.copy(known.im(), sentResidualPilots.im()));
    if (pilots.isEmpty()) {
      List.of(prefixesIn, prefixesOut, dataOut).forEach(runs -> runs.add(0, 0, dataSymbols));
    }
  }

  /** Plans every block, and returns the frame with its pilots and no data. */
  private Signal plan(PilotLayout layout, int dataSymbols) {
    int[] positions = layout.dataPositions();
    int blocks = dataSymbols / positions.length;
    int length = layout.block();
    int prefix = layout.cyclicPrefix();
    Signal known = Signal.of(new float[blocks * length], new float[blocks * length]);
    for (int block = 0; block < blocks; block++) {
      int start = block * length;
      int sentStart = block * (length + prefix);
      for (int i = 0; i < positions.length; i++) {
        dataIn.add(block * positions.length + i, start + positions[i], 1);
        dataOut.add(start + positions[i], block * positions.length + i, 1);
      }
      prefixesIn.add(start + length - prefix, sentStart, prefix);
      prefixesIn.add(start, sentStart + prefix, length);
      prefixesOut.add(sentStart + prefix, start, length);
      layout.tracking().forEach(group -> place(group, known, start));
      for (PilotLayout.Group group : layout.residual()) {
        place(group, known, start);
        residualOut.add(start + group.start(), residualPilots, group.symbols().length());
        residualPilots += group.symbols().length();
      }
    }
    return known;
  }

  private static void place(PilotLayout.Group group, Signal frame, int blockStart) {
    Signal symbols = group.symbols();
    System.arraycopy(symbols.re(), 0, frame.re(), blockStart + group.start(), symbols.length());
    System.arraycopy(symbols.im(), 0, frame.im(), blockStart + group.start(), symbols.length());
  }

  Signal withPilots(Signal data, Frame frame) {
    if (pilotsAlone.isEmpty()) {
      return data;
    }
    Signal known = pilotsAlone.get();
    Signal blocks = frame.like(known);
    System.arraycopy(known.re(), 0, blocks.re(), 0, known.length());
    System.arraycopy(known.im(), 0, blocks.im(), 0, known.length());
    dataIn.copy(data, blocks, frame.tape());
    return blocks;
  }

  Signal withPrefixes(Signal blocks, Frame frame) {
    return prefixesIn.gather(blocks, frame);
  }

  Signal withoutPrefixes(Signal symbols, Frame frame) {
    return prefixesOut.gather(symbols, frame);
  }

  Signal data(Signal blocks, Frame frame) {
    return dataOut.gather(blocks, frame);
  }

  Signal sentResidualPilots() {
    return sentResidualPilots;
  }

  Signal residualPilots(Signal blocks, Frame frame) {
    return residualOut.gather(blocks, frame);
  }
}
