package org.waveloom.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;

/** Creates a run's output folder before any work, so that no result is lost for want of one. */
final class OutputFolders {
  private static final int LONGEST_STEM = 60;

  private OutputFolders() {}

  /** Creates a folder such as {@code results/awgn-20260131-142501} that no other run has. */
  static Path fresh(Path parent, String scenario) {
    String stem = scenario.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    String name =
        (stem.isEmpty() ? "run" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM)))
            + DateTimeFormatter.ofPattern("-yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
    create(parent);
    Path folder = parent.resolve(name);
    for (int attempt = 2; ; attempt++) {
      try {
        return Files.createDirectory(folder);
      } catch (FileAlreadyExistsException taken) {
        folder = parent.resolve(name + "-" + attempt);
      } catch (IOException refused) {
        throw unusable(folder);
      }
    }
  }

  /** Creates the folder that the user names, unless it holds results. */
  static Path named(Path folder, boolean overwrite) {
    if (!overwrite
        && Stream.of("results.csv", "models").map(folder::resolve).anyMatch(Files::exists)) {
      throw SetupException.in(
          folder, "this folder holds another run's results: choose another, or add --overwrite.");
    }
    return create(folder);
  }

  private static Path create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException refused) {
      throw unusable(folder);
    }
    if (!Files.isWritable(folder)) {
      throw unusable(folder);
    }
    return folder;
  }

  private static SetupException unusable(Path folder) {
    return SetupException.in(folder, "results cannot be written here: choose a folder with --out.");
  }
}
