package org.waveloom.kit.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.waveloom.scenario.plugin.BundleLocation;

/**
 * One version of a user's file. It is read once, so that the hash is that of the code which runs.
 *
 * @param name the file's name
 * @param content its bytes
 * @param hash their SHA-256, in hexadecimal
 */
record PluginFile(String name, byte[] content, String hash) {
  static PluginFile read(Path file) throws IOException {
    byte[] content = Files.readAllBytes(file);
    return new PluginFile(file.getFileName().toString(), content, sha256(content));
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }

  boolean isSource() {
    return name.endsWith(".java");
  }

  String location() {
    return new BundleLocation(name, hash).toString();
  }
}
