package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
  private static final Pattern RUN =
      Pattern.compile("waveloom run ([a-z][a-z0-9-]+(?=[\\s`])(?: --set (?:'[^']*'|[^\\s`]+))*)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/scenarios.md",
        "docs/training.md",
        "docs/lab.md",
        "docs/backhaul.md"
      })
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

  /** Those that it leaves to the reader to run, as they take minutes. */
  @Test
  void everyRunOfABuiltInThatTheManualNamesIsValid() throws IOException {
    Set<String> commands = new TreeSet<>();
    try (Stream<Path> pages = Files.list(SharedData.checkout().resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        RUN.matcher(Files.readString(page)).results().forEach(run -> commands.add(run.group(1)));
      }
    }
    assertTrue(commands.size() > 1);
    for (String command : commands) {
      List<String> words =
          Pattern.compile("'([^']*)'|\\S+")
              .matcher("validate " + command)
              .results()
              .map(word -> word.group(word.group(1) == null ? 0 : 1))
              .toList();
      // CommandsTest validates each as it stands.
      String[] check =
          words.size() > 2 ? words.toArray(String[]::new) : new String[] {"scenarios", command};
      new Waveloom(folder).command(check).succeeds();
    }
  }
}
