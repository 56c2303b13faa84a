package org.waveloom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import picocli.CommandLine.Option;

/** Where the user's plugins are. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of .java and .jar plugins; by default ./plugins.")
  @Nullable String folder;

  Plugins install(Host host, Consumer<String> announcer) {
    Path path = host.resolve(folder == null ? "plugins" : folder);
    if (folder != null && !Files.isDirectory(path)) {
      throw new SetupException(
          "--plugins: " + path + " is not a folder: create it, or correct it.");
    }
    return new Plugins(host, host.loader().map(loader -> loader.open(path, announcer)), announcer);
  }
}
