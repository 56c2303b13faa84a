package org.waveloom.workbench.bench;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.result.ResultViews;
import org.waveloom.workbench.draft.Grounds;
import org.waveloom.workbench.http.Refusal;

/** The output folders on the grounds, whether the workbench or the command line wrote them. */
public record Archive(Grounds grounds, ResultViews views) {
  private static final String DATA = "results.json";

  /**
   * An earlier run.
   *
   * @param written when its results were, in milliseconds since 1970
   */
  public record Entry(
      String folder, String name, long written, boolean complete, List<String> variants) {}

  /** The part of results.json that is needed here. Another program's file lacks some of it. */
  record Head(@Nullable String name, boolean complete, @Nullable List<Named> variants) {}

  record Named(@Nullable String name) {}

  /** Returns the runs, the latest first. */
  public List<Entry> runs() throws IOException {
    List<Entry> runs = new ArrayList<>();
    for (Path file : grounds.find(DATA.replace(".", "\\."))) {
      entry(file).ifPresent(runs::add);
    }
    runs.sort(Comparator.comparingLong(Entry::written).reversed());
    return runs;
  }

  private Optional<Entry> entry(Path file) {
    try (Reader reader = Files.newBufferedReader(file)) {
      Head head = new Gson().fromJson(reader, Head.class);
      if (head == null || head.name() == null || head.variants() == null) {
        return Optional.empty();
      }
      String folder = grounds.name(file.resolveSibling(".").normalize());
      return Optional.of(
          new Entry(
              folder.isEmpty() ? "." : folder,
              head.name(),
              Files.getLastModifiedTime(file).toMillis(),
              head.complete(),
              head.variants().stream()
                  .map(variant -> variant == null ? "" : String.valueOf(variant.name()))
                  .toList()));
    } catch (IOException | JsonParseException foreign) {
      return Optional.empty();
    }
  }

  /** Returns an output folder. */
  public Path folder(String folder) {
    return grounds.resolve(folder);
  }

  /** Returns one of a run's files. */
  public Path file(String folder, String name) {
    Path file = grounds.resolve(folder + "/" + name);
    if (!Files.isRegularFile(file)) {
      throw Refusal.missing(folder + " holds no " + name + ".");
    }
    return file;
  }

  /** Returns the name of a run's scenario. */
  public String name(String folder) {
    return entry(file(folder, DATA)).map(Entry::name).orElse("scenario");
  }

  /** Returns the YAML that a run was made from. */
  public String scenario(String folder) throws IOException {
    return views
        .scenario(file(folder, "report.html"))
        .orElseThrow(() -> Refusal.missing("The report in " + folder + " holds no scenario."));
  }
}
