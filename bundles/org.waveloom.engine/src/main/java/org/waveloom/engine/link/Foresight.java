package org.waveloom.engine.link;

import java.util.Map;

/**
 * What a first wiring of a link found that its earlier blocks depend on.
 *
 * @param fringe the symbols at each end of a frame that codewords must keep out of
 * @param contributions the sums that all blocks contribute, if one asked for them
 */
record Foresight(int fringe, Map<String, Double> contributions) {
  static final Foresight NONE = new Foresight(0, Map.of());
}
