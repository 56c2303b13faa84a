package org.waveloom.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.waveloom.engine.tool.PluginFolder;
import org.waveloom.scenario.plugin.Catalog;

/** The built-in plugins, and the user's for as long as a command runs. */
final class Plugins implements AutoCloseable {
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
  Catalog catalog() {
    Catalog catalog = Catalog.of(host.context());
    catalog.rejections().stream().filter(line -> !rejections.contains(line)).forEach(announcer);
    rejections = catalog.rejections();
    return catalog;
  }

  /** Follows changes in the folder, and tells whether there were any. */
  boolean refresh() {
    return folder.map(PluginFolder::refresh).orElse(false);
  }

  /** Unloads the versions that were replaced. */
  void purge() {
    folder.ifPresent(PluginFolder::purge);
  }

  @Override
  public void close() {
    folder.ifPresent(PluginFolder::close);
  }
}
