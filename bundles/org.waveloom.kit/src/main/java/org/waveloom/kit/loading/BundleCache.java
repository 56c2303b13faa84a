package org.waveloom.kit.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.osgi.framework.BundleContext;
import org.waveloom.engine.tool.UserCache;

/** Compiled plugins, kept between runs. Nothing fails for want of it; it only takes longer. */
record BundleCache(Path folder) {

  /** Every save of a source leaves a file, so old ones are cleared out. */
  private static final Duration KEPT = Duration.ofDays(30);

  /** Returns the user's cache or, if it is not writable, one that ends with the framework. */
  static BundleCache of(BundleContext context) {
    Path folder = UserCache.folder(context).resolve("plugins");
    boolean usable =
        (folder.toFile().mkdirs() || Files.isDirectory(folder)) && Files.isWritable(folder);
    return new BundleCache(usable ? folder : context.getDataFile("").toPath());
  }

  Optional<byte[]> find(String key) {
    Path file = file(key);
    try (ZipFile whole = new ZipFile(file.toFile())) {
      return whole.size() > 0 ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  void store(String key, byte[] jar) {
    try {
      Path draft = Files.write(Files.createTempFile(folder, key, ".part"), jar);
      Files.move(draft, file(key), StandardCopyOption.ATOMIC_MOVE);
      clearOut();
    } catch (IOException ignored) {
      // The source is compiled again next time.
    }
  }

  private void clearOut() throws IOException {
    Instant oldest = Instant.now().minus(KEPT);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().matches("\\p{XDigit}{64}.*")
            && Files.getLastModifiedTime(file).toInstant().isBefore(oldest)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private Path file(String key) {
    return folder.resolve(key + ".jar");
  }
}
