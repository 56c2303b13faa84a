package org.waveloom.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.waveloom.api.SetupException;

/** Finds Spark's jars: those of {@code SPARK_HOME}, or else those that Maven fetches once. */
final class SparkJars {
  private static final String VERSION = "4.3.0";
  private static final String REMEDY =
      "Install Maven and check its access to a repository, or set SPARK_HOME to a Spark 4.";

  private SparkJars() {}

  static List<Path> find(Path cache, Consumer<String> announcer)
      throws IOException, InterruptedException {
    Optional<Path> installed = Optional.ofNullable(System.getenv("SPARK_HOME")).map(Path::of);
    Path jars = installed.orElse(cache.resolve("spark-" + VERSION)).resolve("jars");
    if (!Files.isDirectory(jars)) {
      if (installed.isPresent()) {
        throw SetupException.in(jars, "there is no such folder: correct SPARK_HOME, or unset it.");
      }
      announcer.accept(
          "Fetching Apache Spark %s with Maven, once: about 140 jars and 150 MB, into %s."
              .formatted(VERSION, jars));
      fetch(jars);
    }
    try (Stream<Path> files = Files.list(jars)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** The folder appears by rename, so a fetch that is interrupted leaves no half of Spark. */
  private static void fetch(Path jars) throws IOException, InterruptedException {
    Path draft =
        Files.createTempDirectory(Files.createDirectories(jars.resolveSibling(".")), "fetch");
    try (InputStream pom =
        Objects.requireNonNull(SparkJars.class.getResourceAsStream("spark.pom"))) {
      Files.copy(pom, draft.resolve("pom.xml"));
    }
    Path log = draft.resolve("maven.log");
    if (maven(draft, log) != 0) {
      throw SetupException.in(
          log, "Spark could not be fetched, for the reason given here. " + REMEDY);
    }
    if (!Files.exists(jars)) {
      Files.move(draft.resolve("jars"), jars, StandardCopyOption.ATOMIC_MOVE);
    }
    FileUtils.deleteQuietly(draft.toFile());
  }

  private static int maven(Path folder, Path log) throws InterruptedException {
    String command = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    try {
      return new ProcessBuilder(command, "--batch-mode", "-Dspark.version=" + VERSION)
          .directory(folder.toFile())
          .redirectErrorStream(true)
          .redirectOutput(log.toFile())
          .start()
          .waitFor();
    } catch (IOException missing) {
      throw new SetupException("Spark cannot be fetched, as mvn is not on the PATH. " + REMEDY);
    }
  }
}
