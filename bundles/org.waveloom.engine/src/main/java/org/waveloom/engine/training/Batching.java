package org.waveloom.engine.training;

import java.util.Optional;
import java.util.stream.IntStream;
import org.waveloom.engine.link.Layout;
import org.waveloom.scenario.BatchSize;

/**
 * Cuts each step's batch into frames. A batch in symbols is one frame of that length, unless blocks
 * fix the length or it is very long.
 *
 * @param size what the scenario asks for
 * @param layout the link's own frame
 * @param mostFrames a limit on the frames in a step
 */
record Batching(BatchSize size, Layout layout, int mostFrames) {
  private static final int LONGEST_FRAME = 16_384;

  /** A scheduled size changes only this often, because each change wires the link anew. */
  private static final int PLATEAUS = 100;

  private int count(double progress) {
    double plateau = Math.min(PLATEAUS - 1, Math.floor(progress * PLATEAUS)) / (PLATEAUS - 1);
    return (int) Math.round(size.count().at(plateau));
  }

  private int unlimitedFrames(double progress) {
    int longest = layout.unit() > 1 ? layout.countedSymbols() : LONGEST_FRAME;
    return size.inSymbols() ? (count(progress) + longest - 1) / longest : count(progress);
  }

  int frames(double progress) {
    return Math.min(mostFrames, unlimitedFrames(progress));
  }

  /** Returns the data symbols in each frame, where they are not the link's own. */
  Optional<Integer> symbols(double progress) {
    int frames = unlimitedFrames(progress);
    return size.inSymbols() && (frames == 1 || layout.unit() == 1)
        ? Optional.of((count(progress) + frames - 1) / frames)
        : Optional.empty();
  }

  /** Returns the data symbols in a step. */
  long work(double progress) {
    return (long) frames(progress) * symbols(progress).orElse(layout.dataSymbols());
  }

  /** Returns the data symbols in the first steps of a stage. */
  long work(int done, int steps) {
    return IntStream.range(0, PLATEAUS)
        .mapToLong(
            plateau -> {
              double share = Math.max(0, Math.min(1, (double) done * PLATEAUS / steps - plateau));
              return (long) (share * steps / PLATEAUS * work((plateau + 0.5) / PLATEAUS));
            })
        .sum();
  }
}
