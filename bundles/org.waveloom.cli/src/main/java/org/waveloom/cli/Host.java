package org.waveloom.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Application;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.tool.PluginLoader;

/** What the commands work with: the framework, the terminal, and the installation's folder. */
record Host(BundleContext context, Terminal terminal, Optional<PluginLoader> loader) {
  private static final String ENDING = ".yaml";

  /** Returns the built-in scenarios' files by name. */
  Map<String, Path> builtIns() {
    Map<String, Path> scenarios = new TreeMap<>();
    try (Stream<Path> files =
        Files.list(Path.of(context.getProperty(Application.HOME), "scenarios"))) {
      files
          .filter(file -> file.toString().endsWith(ENDING))
          .forEach(
              file -> scenarios.put(String.valueOf(file.getFileName()).replace(ENDING, ""), file));
    } catch (IOException damaged) {
      throw new UncheckedIOException("the installation has no scenarios", damaged);
    }
    return scenarios;
  }

  /** Returns a path that the user gave. */
  Path resolve(String path) {
    try {
      return terminal.folder().resolve(path).normalize();
    } catch (InvalidPathException malformed) {
      throw new SetupException("\"" + path + "\" is not a path: " + malformed.getReason() + ".");
    }
  }
}
