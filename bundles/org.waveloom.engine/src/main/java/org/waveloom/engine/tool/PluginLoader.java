package org.waveloom.engine.tool;

import java.nio.file.Path;
import java.util.function.Consumer;

/** The service that installs users' plugins. */
public interface PluginLoader {
  /**
   * Installs the {@code .java} and {@code .jar} files in a folder, which need not exist yet.
   *
   * @param announcer is told of each file that cannot be used, with the reason
   */
  PluginFolder open(Path folder, Consumer<String> announcer);
}
