package org.waveloom.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;

/** What a saved model holds, and which models and variants a run's output folder has. */
final class ModelFacts {
  static final String RESULTS = "results.json";
  private static final String PARTS = ".*\\.(csv|json|safetensors)";
  private static final int MOST_LISTED = 1000;

  private ModelFacts() {}

  /** Describes a model's folder, or one of its files. */
  static void model(Path path, Map<String, Object> facts) {
    if (!Files.isDirectory(path)) {
      facts.putAll(part(path));
      return;
    }
    List<Path> files = list(path, 1, Files::isRegularFile);
    if (files.stream()
        .noneMatch(
            file ->
                name(file).matches(".*\\.safetensors|constellation\\.csv|[tr]x-filter\\.csv")
                    || isFacts(file))) {
      List<String> within = models(path);
      throw SetupException.in(
          path,
          within.isEmpty()
              ? "this folder holds no model: name a file in it"
              : "this folder holds several models: name one, such as " + within.get(0));
    }
    for (Path file : files) {
      if (name(file).matches(PARTS)) {
        facts.put(name(file), part(file));
      }
    }
  }

  private static boolean isFacts(Path file) {
    return name(file).endsWith(".json") && Signature.of(file).equals(Optional.of("model"));
  }

  private static Map<String, Object> part(Path file) {
    String name = name(file);
    if (name.endsWith(".json")) {
      Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
      Map<String, Object> facts = new LinkedHashMap<>();
      Json.members(file, TextFile.read(file))
          .forEach((key, value) -> facts.put(key, Json.text(value)));
      ModelFiles.readFacts(folder, name.substring(0, name.lastIndexOf('.')));
      return facts;
    }
    if (name.endsWith(".csv")) {
      return Inspection.of(
              file,
              Inspection.kindsOf(file, Hints.NONE).get(0).equals("taps") ? "taps" : "constellation",
              Hints.NONE)
          .facts();
    }
    Safetensors contents = Safetensors.read(file);
    Map<String, Object> shapes = new LinkedHashMap<>();
    contents.tensors().forEach((key, tensor) -> shapes.put(key, tensor.shape()));
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put(
        "weights",
        contents.tensors().values().stream().mapToInt(tensor -> tensor.values().length).sum());
    facts.put("tensors", shapes);
    facts.put("metadata", contents.metadata());
    return facts;
  }

  /** Lists a run's output folder, given it or one of its files. */
  static void results(Path path, Map<String, Object> facts) {
    Path folder =
        Files.isDirectory(path) ? path : path.toAbsolutePath().resolveSibling(".").normalize();
    if (!Files.exists(folder.resolve(RESULTS))) {
      throw SetupException.in(
          folder, "there is no " + RESULTS + " here: name a run's output folder");
    }
    facts.put(
        "files",
        list(folder, 1, Files::isRegularFile).stream()
            .map(ModelFacts::name)
            .filter(name -> !name.startsWith("."))
            .toList());
    Path models = folder.resolve("models");
    facts.put(
        "models",
        Files.isDirectory(models)
            ? models(models).stream().map(name -> "models/" + name).toList()
            : List.of());
  }

  private static List<String> models(Path folder) {
    return list(folder, 3, file -> name(file).endsWith(".safetensors") || isFacts(file)).stream()
        .map(
            file ->
                folder
                    .relativize(file.resolveSibling(".").normalize())
                    .toString()
                    .replace('\\', '/'))
        .distinct()
        .toList();
  }

  private static List<Path> list(Path folder, int depth, Predicate<Path> wanted) {
    try (Stream<Path> files = Files.walk(folder.toRealPath(), depth)) {
      Path real = folder.toRealPath();
      return files
          .limit(10L * MOST_LISTED)
          .filter(wanted)
          .map(file -> folder.resolve(real.relativize(file)))
          .sorted()
          .limit(MOST_LISTED)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw SetupException.in(folder, "the folder cannot be read: check its permissions");
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
