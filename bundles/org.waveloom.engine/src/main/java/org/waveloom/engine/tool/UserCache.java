package org.waveloom.engine.tool;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/** Where the tools keep what can be made or fetched again. */
public final class UserCache {
  /** The system property that names another folder than the user's cache. */
  private static final String PROPERTY = "waveloom.cache";

  private UserCache() {}

  /** Returns the folder, which may not exist yet. */
  public static Path folder(BundleContext context) {
    return Optional.ofNullable(context.getProperty(PROPERTY))
        .map(Path::of)
        .orElseGet(() -> systemFolder().resolve("waveloom"));
  }

  private static Path systemFolder() {
    boolean mac = System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("mac");
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
        .map(Path::of)
        .filter(Path::isAbsolute)
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home"), mac ? "Library/Caches" : ".cache"));
  }
}
