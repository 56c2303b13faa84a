package org.waveloom.workbench.draft;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;

/** The folder that the workbench was started in. Nothing outside it is read or written. */
public record Grounds(Path root) {
  private static final int DEPTH = 4;
  private static final int MOST_VISITS = 50_000;

  /** Returns the grounds under a folder. */
  public static Grounds of(Path folder) throws IOException {
    return new Grounds(folder.toRealPath());
  }

  /**
   * Returns a path that a user gave, which need not exist.
   *
   * @throws SetupException if it leads outside, be it through a link
   */
  public Path resolve(String name) {
    try {
      Path path = root.resolve(name).normalize();
      if (!contains(path)) {
        throw new SetupException(outside(name));
      }
      return path;
    } catch (InvalidPathException malformed) {
      throw new SetupException("\"" + name + "\" is not a path: " + malformed.getReason() + ".");
    }
  }

  String outside(String name) {
    return "%s is outside %s, to which the workbench keeps: copy it there, or serve a folder that holds both."
        .formatted(name, root);
  }

  /** Returns a path as users name it, with slashes on every system. */
  public String name(Path path) {
    return root.relativize(path).toString().replace(root.getFileSystem().getSeparator(), "/");
  }

  /** Tells whether text, read as a path from a folder, would let a plugin read outside. */
  boolean leadsOutside(Path folder, String text) {
    try {
      Path path = folder.resolve(text).normalize();
      return !contains(path) || (!text.isEmpty() && Files.isDirectory(path) && leaks(path));
    } catch (InvalidPathException noPath) {
      return false;
    }
  }

  /** A plugin that is given a model's folder reads the files in it. */
  private boolean leaks(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.anyMatch(file -> Files.isRegularFile(file) && !contains(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private boolean contains(Path path) {
    Path existing = path;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return existing != null && existing.toRealPath().startsWith(root);
    } catch (IOException danglingLink) {
      return false;
    }
  }

  /** Returns the files near the top whose names match a pattern, but none in hidden folders. */
  public List<Path> find(String pattern) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(),
        DEPTH,
        new SimpleFileVisitor<>() {
          private int visits;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden = String.valueOf(folder.getFileName()).startsWith(".");
            return (hidden && !folder.equals(root)) || (visits > MOST_VISITS && !isResults(folder))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            visits++;
            if (attributes.isRegularFile() && String.valueOf(file.getFileName()).matches(pattern)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    return found.stream().sorted().toList();
  }

  private boolean isResults(Path folder) {
    return folder.startsWith(root.resolve("results"));
  }
}
