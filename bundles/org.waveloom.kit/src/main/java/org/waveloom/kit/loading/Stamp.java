package org.waveloom.kit.loading;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What the file system tells of a file without reading it.
 *
 * @param size its length
 * @param changed when it last changed; on Unix by the clock that {@code cp -p} cannot set back
 */
record Stamp(long size, Instant changed) {
  /** Editors begin the names of their locks and backups with one of these. */
  private static final Pattern PLUGIN = Pattern.compile("[^.#~].*\\.(java|jar)");

  /** The coarsest clock of a file system in use, FAT's, ticks every two seconds. */
  private static final Duration TICK = Duration.ofSeconds(3);

  /** Returns the stamps of a folder's plugin files by name; none if there is no such folder. */
  static Map<String, Stamp> allIn(Path folder) throws IOException {
    Map<String, Stamp> stamps = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (PLUGIN.matcher(file.getFileName().toString()).matches()) {
          add(file, stamps);
        }
      }
    } catch (NoSuchFileException absent) {
      return Map.of();
    } catch (DirectoryIteratorException unreadable) {
      throw unreadable.getCause();
    }
    return stamps;
  }

  private static void add(Path file, Map<String, Stamp> stamps) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      FileTime changed =
          file.getFileSystem().supportedFileAttributeViews().contains("unix")
              ? (FileTime) Files.getAttribute(file, "unix:ctime")
              : attributes.lastModifiedTime();
      if (attributes.isRegularFile()) {
        stamps.put(
            file.getFileName().toString(), new Stamp(attributes.size(), changed.toInstant()));
      }
    } catch (NoSuchFileException ignored) {
      // It was removed after the folder was listed.
    }
  }

  /** Tells whether any write after this moment is sure to give the file another stamp. */
  boolean isConclusiveAt(Instant moment) {
    return changed.plus(TICK).isBefore(moment);
  }
}
