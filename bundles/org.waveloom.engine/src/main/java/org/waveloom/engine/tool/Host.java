package org.waveloom.engine.tool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Application;
import org.waveloom.api.tool.Terminal;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.text.Spelling;

/** What the commands work with: the framework, the terminal, and the installation's folder. */
public record Host(BundleContext context, Terminal terminal, Optional<PluginLoader> loader) {
  private static final int MOST_THREADS = 4096;
  private static final String ENDING = ".yaml";

  /** Returns the built-in scenarios' files by name. */
  public Map<String, Path> builtIns() {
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

  /** Returns the scenario that the user names: a file, or else a built-in one. */
  public Source source(String name, List<String> overrides) {
    Path file = resolve(name);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return new Source(file, name, overrides, terminal.folder());
    }
    Map<String, Path> builtIns = builtIns();
    Path builtIn = builtIns.get(name);
    if (builtIn == null) {
      throw new SetupException(
          "%s: there is no such file, and no such built-in scenario. %s"
              .formatted(name, Spelling.remedy(name, builtIns.keySet())));
    }
    return new Source(builtIn, name, overrides, terminal.folder());
  }

  /** Installs the plugins of the folder that {@code --plugins} names, or else of the usual one. */
  public Plugins install(Optional<String> folder, Consumer<String> announcer) {
    Path path = resolve(folder.orElse("plugins"));
    if (folder.isPresent() && !Files.isDirectory(path)) {
      throw new SetupException(
          "--plugins: " + path + " is not a folder: create it, or correct it.");
    }
    return new Plugins(this, loader.map(own -> own.open(path, announcer)), announcer);
  }

  /** Returns the value of {@code --hang-limit}. */
  public static Duration hangLimit(double seconds) {
    if (!(seconds > 0 && seconds <= 1e9)) {
      throw new SetupException("--hang-limit must be a number of seconds above 0.");
    }
    return Duration.ofMillis((long) (1000 * seconds));
  }

  /** Refuses a value of {@code --threads} that cannot be meant. */
  public static void requireThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new SetupException(
          "--threads is " + threads + ", but must be 1 to " + MOST_THREADS + ".");
    }
  }

  /** Prints a notice. */
  public void say(String notice) {
    terminal.err().println(printable(notice));
  }

  /** Replaces the control characters by which users' text could steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t\n]]", " ");
  }

  /** Returns a path that the user gave. */
  public Path resolve(String path) {
    try {
      return terminal.folder().resolve(path).normalize();
    } catch (InvalidPathException malformed) {
      throw new SetupException("\"" + path + "\" is not a path: " + malformed.getReason() + ".");
    }
  }
}
