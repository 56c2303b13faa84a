package org.waveloom.cli;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import picocli.CommandLine.Option;

/** Where the user's plugins are. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of .java and .jar plugins; by default ./plugins.")
  @Nullable String folder;

  Plugins install(Host host, Consumer<String> announcer) {
    return host.install(Optional.ofNullable(folder), announcer);
  }
}
