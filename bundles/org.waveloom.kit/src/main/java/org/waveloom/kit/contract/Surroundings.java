package org.waveloom.kit.contract;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.Signal;
import org.waveloom.kernels.Elementwise;
import org.waveloom.testing.SampleTrace;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestWiring;

/**
 * A link in which a plugin is tested.
 *
 * @param order the number of QAM points
 * @param pilots the layout of a pilot block, if there are pilots
 * @param oversampled whether the block is given a waveform and not symbols
 * @param polarisations 1 or 2
 * @param framed whether the frame's length is known
 * @param published what the link's other blocks contribute and expose, by name
 */
record Surroundings(
    int order,
    Optional<PilotLayout> pilots,
    boolean oversampled,
    int polarisations,
    boolean framed,
    Map<String, float[]> published) {
  /** The symbols in a frame, pilots included. */
  static final int SYMBOLS = 1024;

  /** Returns the links that are offered to a plugin, in turn, until it accepts one. */
  static List<Surroundings> candidates(boolean oversampled, Map<String, float[]> published) {
    return Stream.of(
            new Surroundings(16, Optional.of(groups()), oversampled, 1, true, published),
            new Surroundings(16, Optional.empty(), oversampled, 1, true, published),
            new Surroundings(16, Optional.of(singlePilots()), oversampled, 1, true, published),
            new Surroundings(16, Optional.empty(), oversampled, 1, false, published),
            new Surroundings(16, Optional.empty(), oversampled, 2, true, published),
            new Surroundings(16, Optional.empty(), !oversampled, 1, true, published),
            new Surroundings(4, Optional.empty(), oversampled, 1, true, published))
        // The waveforms hold no pilots, so a link that claims some is their last resort.
        .sorted(Comparator.comparing(link -> oversampled && link.pilots.isPresent()))
        .toList();
  }

  private static PilotLayout groups() {
    return new PilotLayout(
        256,
        0,
        IntStream.range(0, 4).mapToObj(group -> known(30 + 64 * group, 4)).toList(),
        IntStream.range(0, 4).mapToObj(group -> known(60 + 64 * group, 4)).toList());
  }

  private static PilotLayout singlePilots() {
    return new PilotLayout(32, 0, List.of(known(0, 1)), List.of());
  }

  private static PilotLayout.Group known(int start, int length) {
    Signal symbols = Signal.of(new float[length], new float[length]);
    for (int i = 0; i < length; i++) {
      symbols.re()[i] = (float) StrictMath.cos(start + i);
      symbols.im()[i] = (float) StrictMath.sin(start + i);
    }
    return new PilotLayout.Group(start, symbols);
  }

  /** Returns the same link with another constellation. */
  Surroundings other() {
    return new Surroundings(4 * order, pilots, oversampled, polarisations, framed, published);
  }

  TestWiring wiring() {
    TestWiring link = new TestWiring();
    link.constellation = TestConstellations.qam(order);
    link.informationBitsPerSymbol = link.constellation.bitsPerSymbol();
    link.pilots = pilots;
    link.samplesPerSymbol = oversampled ? SampleTrace.SAMPLES_PER_SYMBOL : 1;
    link.polarisations = polarisations;
    int data =
        pilots.map(block -> SYMBOLS / block.block() * block.dataPositions().length).orElse(SYMBOLS);
    link.dataSymbols = framed ? OptionalInt.of(data) : OptionalInt.empty();
    published.forEach((name, values) -> link.contribute(name, Elementwise.sum(values)));
    return link;
  }
}
