package org.waveloom.kit.loading;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the plugin files whose content differs from when they were last seen. */
final class FolderChanges {
  /** Editors save by truncating or renaming, so a change counts once it has stood this long. */
  private static final long SETTLING_MILLIS = 40;

  private final Path folder;
  private final Consumer<String> announcer;
  private final Map<String, Sighting> seen = new HashMap<>();
  private Map<String, Stamp> listed = Map.of();

  /** The names of the files that are gone, and the files that are new or have changed. */
  record Changes(List<String> removed, List<PluginFile> written) {}

  private record Sighting(Stamp stamp, Instant at, String hash) {
    boolean stillHolds(Stamp now) {
      return stamp.equals(now) && stamp.isConclusiveAt(at);
    }
  }

  FolderChanges(Path folder, Consumer<String> announcer) {
    this.folder = folder;
    this.announcer = announcer;
  }

  Changes next() throws IOException, InterruptedException {
    Map<String, Stamp> first = Stamp.allIn(folder);
    Map<String, Stamp> second = first;
    if (isUnsettled(first)) {
      Thread.sleep(SETTLING_MILLIS);
      second = Stamp.allIn(folder);
    }
    listed = second;
    List<String> removed = new ArrayList<>(seen.keySet());
    removed.removeIf(name -> first.containsKey(name) || listed.containsKey(name));
    removed.forEach(seen::remove);
    List<PluginFile> written = new ArrayList<>();
    listed.forEach(
        (name, stamp) -> {
          if (stamp.equals(first.get(name))) {
            look(name, stamp, written);
          }
        });
    return new Changes(removed, written);
  }

  private boolean isUnsettled(Map<String, Stamp> stamps) {
    Instant lately = Instant.now().minusMillis(SETTLING_MILLIS);
    return !stamps.equals(listed)
        && (!stamps.keySet().containsAll(seen.keySet())
            || stamps.values().stream().anyMatch(stamp -> stamp.changed().isAfter(lately)));
  }

  private void look(String name, Stamp stamp, List<PluginFile> written) {
    Sighting last = seen.get(name);
    if (last != null && last.stillHolds(stamp)) {
      return;
    }
    String known = last == null ? "" : last.hash();
    Instant now = Instant.now();
    try {
      PluginFile file = PluginFile.read(folder.resolve(name));
      seen.put(name, new Sighting(stamp, now, file.hash()));
      if (!file.hash().equals(known)) {
        written.add(file);
      }
    } catch (NoSuchFileException ignored) {
      // The next listing will tell whether it is gone for good.
    } catch (IOException unreadable) {
      seen.put(name, new Sighting(stamp, now, known));
      if (last == null || !last.stamp().equals(stamp)) {
        announcer.accept(name + ": it cannot be read: check its permissions.");
      }
    }
  }
}
