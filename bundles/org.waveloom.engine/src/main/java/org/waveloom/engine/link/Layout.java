package org.waveloom.engine.link;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.chain.Code;

/**
 * How a frame of one polarisation is filled.
 *
 * @param dataSymbols the positions for data, in whole pilot and shaping blocks
 * @param lead the padding at the start, which keeps codewords out of a recovery's fringe
 * @param countedSymbols the positions after that which hold no padding
 * @param codewords the codewords in them; 0 if labels are drawn directly
 * @param unit the data symbols in the shortest possible frame
 */
public record Layout(int dataSymbols, int lead, int countedSymbols, int codewords, int unit) {
  /** The symbols in a frame that nothing else sets. */
  private static final int USUAL_SYMBOLS = 4096;

  /** The most symbols in a frame, with pilots. */
  static final int MOST_SYMBOLS = 1 << 23;

  /** Returns the data symbols in the fewest pilot blocks that are also whole shaping blocks. */
  static long unit(Optional<PilotLayout> pilots, int shapingBlock) {
    int sent = pilots.map(layout -> layout.block() + layout.cyclicPrefix()).orElse(1);
    int data = pilots.map(layout -> layout.dataPositions().length).orElse(1);
    int common = BigInteger.valueOf(sent).gcd(BigInteger.valueOf(shapingBlock)).intValue();
    return (long) data * (shapingBlock / common);
  }

  /** Returns the length that the scenario, the pilots or the shaping set, if any does. */
  static OptionalInt proposed(Optional<Integer> frame, int unit) {
    return frame.map(OptionalInt::of).orElse(unit > 1 ? OptionalInt.of(unit) : OptionalInt.empty());
  }

  static Layout uncoded(Optional<Integer> frame, int unit) {
    int counted = proposed(frame, unit).orElse(USUAL_SYMBOLS);
    return new Layout(roundUp(counted, unit), 0, counted, 0, unit);
  }

  /** Returns a layout with as many codewords as fit; none if the scenario's frame is too short. */
  static Layout coded(Optional<Integer> frame, int unit, int fringe, Code code, int bitsPerSymbol) {
    int symbols =
        frame.orElse(
            roundUp(roundUp(code.codedBits(), bitsPerSymbol) / bitsPerSymbol + 2 * fringe, unit));
    int codewords = Math.max(0, symbols - 2 * fringe) * bitsPerSymbol / code.codedBits();
    return new Layout(
        roundUp(symbols, unit),
        fringe,
        codewords * code.codedBits() / bitsPerSymbol,
        codewords,
        unit);
  }

  private static int roundUp(int value, int unit) {
    return (value + unit - 1) / unit * unit;
  }
}
