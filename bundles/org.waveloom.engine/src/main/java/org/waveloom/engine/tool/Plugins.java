package org.waveloom.engine.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.waveloom.scenario.plugin.Catalog;

/** The built-in plugins, and the user's for as long as a command runs. */
public final class Plugins implements AutoCloseable {
  private final Host host;
  private final Optional<PluginFolder> folder;
  private final Consumer<String> announcer;
  private List<String> rejections = List.of();

  Plugins(Host host, Optional<PluginFolder> folder, Consumer<String> announcer) {
    this.host = host;
    this.folder = folder;
    this.announcer = announcer;
  }

  /** Returns what is installed now, and announces each plugin that has become unusable. */
  public Catalog catalog() {
    Catalog catalog = Catalog.of(host.context());
    catalog.rejections().stream().filter(line -> !rejections.contains(line)).forEach(announcer);
    rejections = catalog.rejections();
    return catalog;
  }

  /** Follows changes in the folder, and tells whether there were any. */
  public boolean refresh() {
    return folder.map(PluginFolder::refresh).orElse(false);
  }

  /** Returns the reason for each file that cannot be used as it stands, by its name. */
  public Map<String, String> refusals() {
    return folder.map(PluginFolder::refusals).orElse(Map.of());
  }

  /** Unloads the versions that were replaced. */
  public void purge() {
    folder.ifPresent(PluginFolder::purge);
  }

  @Override
  public void close() {
    folder.ifPresent(PluginFolder::close);
  }
}
