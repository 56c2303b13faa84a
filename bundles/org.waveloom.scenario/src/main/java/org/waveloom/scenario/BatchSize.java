package org.waveloom.scenario;

import java.util.Optional;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.Node;

/** The work in one step of training: a number of frames, or else of data symbols. */
public record BatchSize(int count, boolean inSymbols) {
  private static final int MOST_FRAMES = 4096;
  private static final int MOST_SYMBOLS = 1 << 24;

  static Optional<BatchSize> read(Node node, Reading reading) {
    return Amount.parse(node)
        .filter(amount -> amount.unit().matches("|frames?|symbols?"))
        .filter(amount -> amount.number() >= 1 && amount.number() == Math.rint(amount.number()))
        .map(amount -> new BatchSize((int) amount.number(), amount.unit().startsWith("symbol")))
        .filter(size -> size.count <= (size.inSymbols ? MOST_SYMBOLS : MOST_FRAMES))
        .or(
            () ->
                reading.mismatch(
                    node,
                    "batch",
                    "1 to %d frames, such as 10, or up to %d symbols, such as 64 symbols"
                        .formatted(MOST_FRAMES, MOST_SYMBOLS)));
  }
}
