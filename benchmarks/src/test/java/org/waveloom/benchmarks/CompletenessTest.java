package org.waveloom.benchmarks;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompletenessTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("waveloom.checkout"));
  private static final Pattern VECTOR_IMPORT =
      Pattern.compile("(?m)^import (static )?jdk\\.incubator\\.vector\\.");

  @Test
  void everyClassThatUsesVectorsIsLinkedFromABenchmark() throws IOException {
    StringBuilder benchmarks = new StringBuilder();
    for (Path source : sources("benchmarks")) {
      benchmarks.append(Files.readString(source).replaceAll("\\s*\\n \\* ", " "));
    }
    List<String> names = new ArrayList<>();
    for (Path source : sources("bundles")) {
      if (VECTOR_IMPORT.matcher(Files.readString(source)).find()) {
        names.add(source.getFileName().toString().replace(".java", ""));
      }
    }
    assertFalse(names.isEmpty());
    names.removeIf(name -> benchmarks.indexOf("{@link " + name + "}") >= 0);
    assertTrue(names.isEmpty(), "add a benchmark whose Javadoc links to each of " + names);
  }

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve(folder))) {
      return files
          .filter(file -> file.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java"))
          .toList();
    }
  }
}
