package org.waveloom.equalizer;

import java.util.Locale;
import java.util.Optional;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;

/** Finds the blocks that a prefix, of the pilots or of the shaping, makes cyclic. */
final class CyclicBlocks {
  private CyclicBlocks() {}

  /** Returns the pilots, if they have a prefix. */
  static Optional<PilotLayout> prefixed(Wiring link) {
    return link.pilots().filter(layout -> layout.cyclicPrefix() > 0);
  }

  /** Returns the symbols in a block of the shaping, if that is cyclic in itself. */
  static Optional<Integer> ofShaping(Wiring link) {
    return link.contributed("cyclic-block").stream().mapToObj(length -> (int) length).findAny();
  }

  /** Returns the length of the blocks to equalize cyclically; none for a linear filter. */
  static Optional<Integer> length(Optional<Boolean> wanted, Wiring link) {
    Optional<PilotLayout> prefixed = prefixed(link);
    if (ofShaping(link).isPresent()) {
      if (prefixed.isPresent()) {
        throw new SetupException(
            "mmse works on the shaping's blocks, which the pilots' prefix would cut up: set"
                + " cyclic-prefix in the shaping, and not in the pilots");
      }
      if (!wanted.orElse(true)) {
        throw SetupException.at("cyclic", "the shaping's blocks are always cyclic: leave it out");
      }
      noticeShortPrefix(link, link.contributed("cyclic-prefix").orElse(0), "shaping.cyclic-prefix");
      return ofShaping(link);
    }
    if (wanted.orElse(false) && prefixed.isEmpty()) {
      throw SetupException.at("cyclic", "no block has a prefix: set pilots.cyclic-prefix");
    }
    // A prefix guards against what comes late, and not against what comes early.
    Optional<PilotLayout> cyclic =
        prefixed.filter(layout -> wanted.orElse(link.contributed("precursors").isEmpty()));
    cyclic.ifPresent(
        layout ->
            noticeShortPrefix(
                link, layout.cyclicPrefix(), "pilots.cyclic-prefix, or set cyclic to false"));
    return cyclic.map(PilotLayout::block);
  }

  private static void noticeShortPrefix(Wiring link, double prefix, String remedy) {
    double spread = link.contributed("delay-spread").orElse(0);
    if (spread > prefix + 1e-6) {
      link.notice(
          String.format(
              Locale.ROOT,
              "echoes last %.1f symbols and the prefix %.1f, so blocks disturb each other, which"
                  + " mmse neither undoes nor counts as noise: raise %s",
              spread,
              prefix,
              remedy));
    }
  }
}
