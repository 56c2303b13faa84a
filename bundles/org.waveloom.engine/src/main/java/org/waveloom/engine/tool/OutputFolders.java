package org.waveloom.engine.tool;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;
import org.waveloom.engine.checkpoint.Checkpoint;

/** Creates a run's output folder before any work, so that no result is lost for want of one. */
public final class OutputFolders {
  private static final int LONGEST_STEM = 60;

  private OutputFolders() {}

  /** Creates a folder such as {@code results/awgn-20260131-142501} that no other run has. */
  public static Path fresh(Path parent, String scenario) {
    String name =
        stem(scenario)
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

  private static String stem(String scenario) {
    String stem = scenario.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    return stem.isEmpty() ? "run" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
  }

  /** Returns the newest of a scenario's {@link #fresh} folders that holds a checkpoint. */
  public static Optional<Path> latest(Path parent, String scenario) {
    Pattern name = Pattern.compile(stem(scenario) + "-\\d{8}-\\d{6}(-\\d+)?");
    try (Stream<Path> folders = Files.list(parent)) {
      return folders
          .filter(folder -> name.matcher(String.valueOf(folder.getFileName())).matches())
          .filter(Checkpoint::isIn)
          .max(Comparator.naturalOrder());
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  /** Returns the folder that the user names for a run to go on in, which may not have begun. */
  public static Path resumed(Path folder) {
    if (!Checkpoint.isIn(folder) && holdsResults(folder)) {
      throw SetupException.in(
          folder,
          "these results have no checkpoint to resume: choose another folder, or start anew with --overwrite.");
    }
    return create(folder);
  }

  private static boolean holdsResults(Path folder) {
    return Stream.of("results.csv", "models").map(folder::resolve).anyMatch(Files::exists);
  }

  /** Creates the folder that the user names, unless it holds results. */
  public static Path named(Path folder, boolean overwrite) {
    if (!overwrite && (holdsResults(folder) || Checkpoint.isIn(folder))) {
      throw SetupException.in(
          folder,
          "this folder holds another run's results: choose another, or add --overwrite"
              + (Checkpoint.isIn(folder) ? " or, to run on, --resume." : "."));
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
