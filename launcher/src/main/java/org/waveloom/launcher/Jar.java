package org.waveloom.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A bundle of the installation.
 *
 * @param location for one of ours {@code FILE#SHA-256}, by which results name the code behind them
 */
record Jar(String location, byte[] bytes) {
  static Jar read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String name = String.valueOf(file.getFileName());
      return new Jar(name.startsWith("org.waveloom.") ? name + "#" + hash(bytes) : name, bytes);
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }
}
