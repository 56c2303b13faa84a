package org.waveloom.engine.link;

import java.util.Map;

/**
 * Numbers that one thread's block carries from frame to frame.
 *
 * @param key tells them from all others in the link
 * @param initial what they are before the first frame
 * @param values what the block reads and writes
 */
record Memory(String key, float[] initial, float[] values) {
  /** Takes its part of a link's state; where that has none, it starts anew. */
  void recall(Map<String, float[]> state) {
    float[] known = state.getOrDefault(key, initial);
    System.arraycopy(known.length == values.length ? known : initial, 0, values, 0, values.length);
  }
}
