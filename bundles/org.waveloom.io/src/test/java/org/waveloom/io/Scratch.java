package org.waveloom.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A file that each try of a property writes anew. */
final class Scratch implements AutoCloseable {
  final Path folder;

  Scratch() throws IOException {
    folder = Files.createTempDirectory("waveloom");
  }

  Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file"), bytes);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
