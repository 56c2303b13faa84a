package org.waveloom.engine.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a block, with those among its parameters, told the link while it was created. */
final class Declared {
  final List<String> notices = new ArrayList<>();
  final Map<String, Double> contributions = new HashMap<>();
  final List<Model.Learned> weights = new ArrayList<>();
  final List<Memory> memories = new ArrayList<>();
  boolean sweptNoise;
  boolean looksAhead;

  /** Tells whether the block belongs to one variant, however alike another's is. */
  boolean isPrivate() {
    return !weights.isEmpty() || !memories.isEmpty();
  }
}
