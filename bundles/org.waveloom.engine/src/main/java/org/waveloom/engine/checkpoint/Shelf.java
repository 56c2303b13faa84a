package org.waveloom.engine.checkpoint;

import java.util.Optional;

/** Keeps the latest state of one piece of work. Any one thread may use it. */
public interface Shelf {
  /** Returns what was stored last, in this run or in the one that it resumes. */
  Optional<byte[]> load();

  /**
   * Replaces what is stored.
   *
   * @throws java.io.UncheckedIOException if it cannot, which leaves the earlier state whole
   */
  void store(byte[] state);
}
