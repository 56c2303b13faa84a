package org.waveloom.kit.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.waveloom.engine.tool.PluginFolder;
import org.waveloom.kit.Installation;

/** Keeps one running bundle for each usable file of a folder. */
final class OpenFolder implements PluginFolder {
  private final Path folder;
  private final Consumer<String> announcer;
  private final FolderChanges changes;
  private final SourceBundles sources;
  private final UserBundles bundles;
  private final Map<String, Bundle> running = new HashMap<>();

  /** The bundles that were turned away, perhaps for a name that another file later gives up. */
  private final Map<String, Candidate> waiting = new TreeMap<>();

  private final Map<String, String> refusals = new TreeMap<>();
  private boolean unreadable;

  private record Candidate(PluginFile file, byte[] jar) {}

  OpenFolder(Path folder, BundleContext context, Consumer<String> announcer) {
    this.folder = folder;
    this.announcer = announcer;
    changes = new FolderChanges(folder, announcer);
    sources = new SourceBundles(new Installation(context), context);
    bundles = new UserBundles(context);
  }

  @Override
  public boolean refresh() {
    Map<String, Bundle> before = Map.copyOf(running);
    try {
      FolderChanges.Changes next = changes.next();
      unreadable = false;
      next.removed().forEach(this::remove);
      for (PluginFile file : next.written()) {
        load(file);
      }
      if (!running.values().containsAll(before.values())) {
        retryWaiting();
      }
    } catch (IOException failure) {
      announceUnreadable();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    return !running.equals(before);
  }

  private void announceUnreadable() {
    if (!unreadable) {
      announcer.accept(
          Files.isDirectory(folder)
              ? folder + ": this folder cannot be read: check its permissions."
              : folder + ": this is not a folder: name the folder that holds the plugins.");
    }
    unreadable = true;
  }

  private void remove(String name) {
    waiting.remove(name);
    refusals.remove(name);
    Optional.ofNullable(running.remove(name)).ifPresent(bundles::retire);
  }

  private void load(PluginFile file) throws InterruptedException {
    waiting.remove(file.name());
    refusals.remove(file.name());
    Bundle old = running.get(file.name());
    if (old != null && old.getLocation().equals(file.location())) {
      return;
    }
    try {
      admit(new Candidate(file, file.isSource() ? sources.bundle(file) : file.content()));
    } catch (Refusal refusal) {
      String reason =
          refusal.getMessage()
              + (old == null ? "" : "\nThe last working version of " + file.name() + " runs on.");
      refusals.put(file.name(), reason);
      announcer.accept(reason);
    }
  }

  private void retryWaiting() throws InterruptedException {
    for (Candidate candidate : List.copyOf(waiting.values())) {
      try {
        admit(candidate);
      } catch (Refusal ignored) {
        // The user has been told once.
      }
    }
  }

  private void admit(Candidate candidate) throws Refusal, InterruptedException {
    String name = candidate.file().name();
    Optional<Bundle> old = Optional.ofNullable(running.get(name));
    try {
      running.put(name, bundles.admit(candidate.file(), candidate.jar(), old));
    } catch (Refusal refusal) {
      if (refusal.mayLapse()) {
        waiting.put(name, candidate);
      }
      throw refusal;
    }
    waiting.remove(name);
    refusals.remove(name);
    old.ifPresent(bundles::retire);
  }

  @Override
  public Map<String, String> refusals() {
    return new TreeMap<>(refusals);
  }

  @Override
  public void purge() {
    bundles.purge();
  }

  @Override
  public void close() {
    List.copyOf(running.keySet()).forEach(this::remove);
    bundles.close();
  }
}
