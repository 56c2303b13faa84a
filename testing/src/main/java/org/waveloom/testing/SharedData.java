package org.waveloom.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder {@code shared} beside the checkout, which holds data that is not ours to ship. */
public final class SharedData {
  private SharedData() {}

  /** Returns a file in that folder. Without the folder, the test is skipped and says why. */
  public static Path file(String name) {
    Path folder = checkout().resolveSibling("shared");
    assumeTrue(Files.isDirectory(folder), "no reference data in " + folder);
    Path file = folder.resolve(name);
    assertTrue(Files.exists(file), file + " is missing");
    return file;
  }

  /** Returns the root of the checkout. */
  public static Path checkout() {
    return Path.of(System.getProperty("waveloom.checkout", ".")).toAbsolutePath().normalize();
  }
}
