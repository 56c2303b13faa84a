package org.waveloom.engine.link;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The latest results that a variant's blocks share between threads. They end with the variant's
 * plan, so a new version of a plugin finds none of the old one's.
 */
final class Keepsakes {
  private static final int MOST = 64;

  private final Map<Object, Object> kept =
      Collections.synchronizedMap(new LinkedHashMap<>(MOST, 0.75f, true));

  /** The step runs outside the lock, so that one which hangs holds up no other worker. */
  @SuppressWarnings("unchecked") // A key stands for one step.
  <T> T get(Object key, Supplier<T> step) {
    Object known = kept.get(key);
    if (known != null) {
      return (T) known;
    }
    T result = step.get();
    synchronized (kept) {
      kept.put(key, result);
      if (kept.size() > MOST) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return result;
  }
}
