package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.testing.SharedData;

/** The notices cover what the archive bundles. */
class NoticeTest {
  @ParameterizedTest
  @ValueSource(strings = {"lib", "bundles"})
  void everyJarOfOthersIsNamed(String folder) throws IOException {
    String notice = Files.readString(SharedData.checkout().resolve("NOTICE"));
    try (Stream<Path> jars = Files.list(Waveloom.HOME.resolve(folder))) {
      jars.map(jar -> jar.getFileName().toString())
          .filter(name -> !name.contains("waveloom"))
          .forEach(name -> assertTrue(notice.contains(name), name + " is not in NOTICE"));
    }
  }
}
