package org.waveloom.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.waveloom.api.SetupException;

/** Reads the bytes of a user's file, up to a limit. */
final class InputFile {
  static final int MAX_MEBIBYTES = 32;
  static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private InputFile() {}

  static byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw SetupException.in(file, "this is a folder: name a file in it");
    }
    // A pipe has no size to ask for, so the limit applies to what arrives.
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw SetupException.in(
            file, "the file is larger than " + MAX_MEBIBYTES + " MiB: is it the right one?");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw SetupException.in(file, "there is no such file: check the path");
    } catch (AccessDeniedException e) {
      throw SetupException.in(file, "the file may not be read: check its permissions");
    } catch (IOException e) {
      throw SetupException.in(file, "the file cannot be read: " + e.getMessage());
    }
  }
}
