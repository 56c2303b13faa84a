package org.waveloom.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.OutputFolders;
import picocli.CommandLine.Option;

/** Where a run writes, and what becomes of a run that is there. */
final class FolderOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder; by default a new one under results/.")
  @Nullable String out;

  @Option(names = "--overwrite", description = "Replaces results that the output folder holds.")
  boolean overwrite;

  @Option(
      names = "--resume",
      description = "Goes on with the run in --out, or else with this scenario's latest.")
  boolean resume;

  Path folder(Host host, String scenario, Consumer<String> announcer) {
    if (resume && overwrite) {
      throw new SetupException("--resume keeps a run, and --overwrite drops it: choose one.");
    }
    if (out != null) {
      Path named = host.resolve(out);
      return resume ? OutputFolders.resumed(named) : OutputFolders.named(named, overwrite);
    }
    Path parent = host.resolve("results");
    Optional<Path> latest = resume ? OutputFolders.latest(parent, scenario) : Optional.empty();
    if (resume) {
      announcer.accept(
          latest
              .map(folder -> "Resuming " + folder + ".")
              .orElse(parent + " has no run of " + scenario + " to resume, so a new one starts."));
    }
    return latest.orElseGet(() -> OutputFolders.fresh(parent, scenario));
  }
}
