package org.waveloom.api;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Where the known symbols lie in a block. A frame is a whole number of such blocks; data fills the
 * other positions in order, and each block is sent behind a copy of its last symbols.
 *
 * @param block the symbols in a block, with pilots and without the cyclic prefix
 * @param cyclicPrefix the symbols in the prefix
 * @param tracking the pilots for synchronisation and phase tracking, in order of position
 * @param residual the pilots that measure what tracking left, in order of position
 */
public record PilotLayout(int block, int cyclicPrefix, List<Group> tracking, List<Group> residual) {
  /**
   * Consecutive known symbols.
   *
   * @param start the position of the first within the block
   * @param symbols their values, of unit mean power
   */
  public record Group(int start, Signal symbols) {}

  /** Checks that the pilots lie within the block, do not overlap, and leave room for data. */
  public PilotLayout {
    tracking = List.copyOf(tracking);
    residual = List.copyOf(residual);
    if (taken(block, tracking, residual).cardinality() >= block) {
      throw new IllegalArgumentException("the pilots leave no room for data");
    }
    if (cyclicPrefix < 0 || cyclicPrefix > block) {
      throw new IllegalArgumentException("the cyclic prefix must be 0 to " + block + " symbols");
    }
  }

  /** Returns the positions within a block that carry data, in order. */
  public int[] dataPositions() {
    BitSet data = taken(block, tracking, residual);
    data.flip(0, block);
    return data.stream().toArray();
  }

  /** Returns the first tracking group, if it opens the block and has 16 symbols or more. */
  public Optional<Signal> preamble() {
    return tracking.stream()
        .filter(group -> group.start() == 0 && group.symbols().length() >= 16)
        .map(Group::symbols)
        .findFirst();
  }

  private static BitSet taken(int block, List<Group> tracking, List<Group> residual) {
    BitSet taken = new BitSet(block);
    for (List<Group> groups : List.of(tracking, residual)) {
      for (Group group : groups) {
        int end = group.start() + group.symbols().length();
        if (group.start() < 0 || end > block || !taken.get(group.start(), end).isEmpty()) {
          throw new IllegalArgumentException(
              "the pilots at " + group.start() + " overlap others or leave the block");
        }
        taken.set(group.start(), end);
      }
    }
    return taken;
  }
}
