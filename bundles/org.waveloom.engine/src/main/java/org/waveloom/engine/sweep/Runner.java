package org.waveloom.engine.sweep;

import java.util.List;
import java.util.Optional;
import org.waveloom.engine.link.BlockFailure;

/** Carries out one thread's orders, here or elsewhere. */
interface Runner {
  /** A plugin that does not return, and the part of the order that it is in. */
  record Hang(int part, BlockFailure failure) {}

  /** Returns each part's batches in order; a part's last is the one that failed, if any did. */
  List<List<Batch>> run(Order order) throws InterruptedException;

  /** Looks, from another thread, whether it hangs. */
  default Optional<Hang> hang() {
    return Optional.empty();
  }

  /** Lets go of all blocks, so that those of replaced plugins can be unloaded. */
  default void forget() {}
}
