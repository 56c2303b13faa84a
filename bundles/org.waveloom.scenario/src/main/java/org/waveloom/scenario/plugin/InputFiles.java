package org.waveloom.scenario.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.waveloom.scenario.text.Node;

/** The files and folders that a scenario names, each found once and then kept by its spelling. */
public final class InputFiles {
  private final Map<String, Path> found = new ConcurrentSkipListMap<>();

  /** Returns the file or folder that a value names, if there is one. */
  public Optional<Path> find(Node.Scalar written) {
    return Optional.ofNullable(
        found.computeIfAbsent(
            written.text() + (written.place().isOverride() ? " (in --set)" : ""),
            key ->
                written.place().folders().stream()
                    .map(folder -> folder.resolve(written.text()).normalize())
                    .filter(Files::exists)
                    .findFirst()
                    .orElse(null)));
  }

  /** Returns those found so far. */
  public Map<String, Path> all() {
    return Map.copyOf(found);
  }

  /** Lets a copy stand in for one of another machine's {@link #all}. */
  public void substitute(String key, Path copy) {
    found.put(key, copy);
  }
}
