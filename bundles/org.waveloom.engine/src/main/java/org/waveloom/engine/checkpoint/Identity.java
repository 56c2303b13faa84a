package org.waveloom.engine.checkpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that a variant's counts and models depend on.
 *
 * @param settings what the scenario says, by its path there
 * @param sources fingerprints of plugins, files and the like, by a name for people. More points may
 *     bring more of them, so only those that two identities both have are compared.
 */
public record Identity(Map<String, String> settings, Map<String, String> sources) {
  private static final String UNSET = "not set";

  static Identity read(Decoder in) {
    return new Identity(in.map(Decoder::text), in.map(Decoder::text));
  }

  void write(Encoder out) {
    out.map(settings, Encoder::text).map(sources, Encoder::text);
  }

  /** Returns a phrase for each way in which this differs from an earlier one. */
  List<String> changesSince(Identity earlier) {
    List<String> changes = new ArrayList<>();
    Set<String> paths = new LinkedHashSet<>(earlier.settings.keySet());
    paths.addAll(settings.keySet());
    for (String path : paths) {
      String before = earlier.settings.getOrDefault(path, UNSET);
      String now = settings.getOrDefault(path, UNSET);
      if (!before.equals(now)) {
        changes.add("%s was %s, and is now %s".formatted(path, before, now));
      }
    }
    sources.forEach(
        (name, print) -> {
          if (!earlier.sources.getOrDefault(name, print).equals(print)) {
            changes.add(name + " has changed");
          }
        });
    return changes;
  }

  /** Returns this one with the sources of another added. */
  Identity with(Identity other) {
    Map<String, String> all = new LinkedHashMap<>(other.sources);
    all.putAll(sources);
    return new Identity(settings, all);
  }
}
