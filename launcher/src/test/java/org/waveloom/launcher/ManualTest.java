package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.testing.SharedData;

/** The scenarios that the manual and the benchmarks hold are valid for this build. */
class ManualTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/scenarios.md", "docs/training.md"})
  void aPagesFirstScenarioIsValid(String page) throws IOException {
    Matcher example =
        Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(SharedData.checkout().resolve(page)));
    assertTrue(example.find());
    Waveloom waveloom = new Waveloom(folder);
    waveloom.write("example.yaml", example.group(1));
    waveloom.command("validate", "example.yaml").succeeds();
  }

  @Test
  void theBenchmarksJobsAreValid() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.checkout().resolve("benchmarks/jobs"))) {
      List<Path> jobs = files.toList();
      assertTrue(jobs.size() > 1);
      jobs.forEach(job -> new Waveloom(folder).command("validate", job.toString()).succeeds());
    }
  }
}
