package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files change while {@code run --watch} goes on. */
class SwapTest {
  static final String LINK =
      """
      link: {modulation: qam, channel: [awgn], frame: 256}
      compare: demapper
      sweep: {snr: 10}
      metrics: [ber, bmi]
      stop: {frames: 40}
      """;
  private static final long BITS = 40 * 256 * 4;

  private static PluginJar jar;
  private Waveloom waveloom;

  @BeforeAll
  static void compile(@TempDir Path scratch) throws IOException {
    jar = PluginJar.adjustable(scratch);
  }

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  /** Returns a series's rows of results.csv without its name. */
  static List<String> counts(Outcome run, String series) {
    List<String> rows =
        run.read("results.csv")
            .lines()
            .filter(line -> line.startsWith(series + ","))
            .map(line -> line.substring(series.length()))
            .toList();
    assertFalse(rows.isEmpty(), () -> series + " is not in " + run.read("results.csv"));
    return rows;
  }

  @Test
  void eachVersionOfASourceIsASeriesEqualToItsFreshRun() throws Exception {
    Outcome watched;
    try (Watching watch = new Watching(waveloom, LINK)) {
      watch.awaitBits("awgn", BITS);
      Path file = waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "0.5"));
      watch.awaitBits("mine", BITS);
      FileTime saved = Files.getLastModifiedTime(file);
      Files.setLastModifiedTime(
          Files.writeString(file, PluginSources.scaled("mine", "2.5")), saved);
      watch.awaitBits("mine#2", BITS);
      watch.awaitRest();
      watched = watch.stop();
    }
    Outcome second = waveloom.run("link.yaml").succeeds();
    waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "0.5"));
    Outcome first = waveloom.run("link.yaml").succeeds();
    assertEquals(counts(first, "awgn"), counts(watched, "awgn"));
    assertEquals(counts(first, "mine"), counts(watched, "mine"));
    assertEquals(counts(second, "mine"), counts(watched, "mine#2"));
    assertNotEquals(counts(watched, "mine"), counts(watched, "mine#2"));
    double gain = watched.result("mine#2", "bmi").value() - watched.result("awgn", "bmi").value();
    assertEquals(gain, watched.rows("differences.csv", "mine#2", "bmi").get(0).value(), 1e-5);
    assertTrue(watched.read("results.json").matches("(?s).*\"from\": ?\"mine\".*"));
    assertTrue(watched.read("report.html").contains("mine#2"));
  }

  @Test
  void aRemovedPluginKeepsItsCountsWhileTheOthersGoOn() throws Exception {
    jar.scaled(1).saveAs(waveloom, "mine.jar");
    try (Watching watch = new Watching(waveloom, LINK.replace("40", "1000000000"))) {
      watch.awaitBits("mine", 1);
      long before = watch.bits("mine");
      Files.delete(waveloom.folder().resolve("plugins/mine.jar"));
      watch.awaitSaying("mine has ended");
      watch.awaitBits("awgn", watch.bits("awgn") + 1);
      long kept = watch.bits("mine");
      watch.awaitBits("awgn", watch.bits("awgn") + 1);
      assertTrue(kept >= before);
      assertEquals(kept, watch.bits("mine"));
    }
  }

  @Test
  void savingTheScenarioAddsAVariantAndKeepsTheOthers() throws Exception {
    String one = LINK.replace("compare: demapper", "variants:\n  exact: {}");
    try (Watching watch = new Watching(waveloom, one)) {
      watch.awaitBits("exact", BITS);
      waveloom.write("link.yaml", one.replace("{}", "{}\n  quick: {demapper: max-log}"));
      watch.awaitBits("quick", BITS);
      Outcome watched = watch.stop();
      assertEquals(waveloom.run("link.yaml").read("results.csv"), watched.read("results.csv"));
    }
  }

  @Test
  void aBadJarIsAnnouncedOnceAndTheOldVersionRunsOn() throws Exception {
    jar.scaled(1).saveAs(waveloom, "mine.jar");
    try (Watching watch = new Watching(waveloom, LINK)) {
      watch.awaitBits("mine", BITS);
      byte[] whole = jar.scaled(2).bytes();
      Files.write(
          waveloom.folder().resolve("plugins/mine.jar"), Arrays.copyOf(whole, whole.length / 2));
      watch.awaitSaying("not a whole jar");
      assertStillRuns(watch, 2);
      jar.scaled(2).withHeader("Import-Package", "com.acme").saveAs(waveloom, "mine.jar");
      watch.awaitSaying("com.acme");
      assertStillRuns(watch, 3);
      jar.scaled(2).saveAs(waveloom, "mine.jar");
      watch.awaitBits("mine#2", 3 * BITS);
      assertEquals(1, watch.timesSaid("not a whole jar"));
      assertEquals(1, watch.timesSaid("com.acme"));
    }
  }

  @Test
  void aCompileErrorIsAnnouncedOnceAndTheOldVersionRunsOn() throws Exception {
    String source = PluginSources.scaled("mine", "1");
    waveloom.write("plugins/Mine.java", source);
    try (Watching watch = new Watching(waveloom, LINK)) {
      watch.awaitBits("mine", BITS);
      waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "typo"));
      watch.awaitSaying("Mine.java:12: error: cannot find symbol");
      assertStillRuns(watch, 2);
      waveloom.write("plugins/Mine.java", source);
      assertStillRuns(watch, 3);
      assertEquals(1, watch.timesSaid("error:"));
      assertEquals(0, watch.timesSaid("mine#2"));
    }
  }

  /** Raises the stop rule, which only a series that is alive can follow. */
  private void assertStillRuns(Watching watch, int times) throws InterruptedException {
    waveloom.write("link.yaml", LINK.replace("40", Integer.toString(40 * times)));
    watch.awaitBits("mine", times * BITS);
    assertEquals(times * BITS, watch.bits("mine"));
  }

  @Test
  void aFileWhoseNameWasTakenJoinsWhenTheNameIsFree() throws Exception {
    jar.scaled(1).saveAs(waveloom, "mine-1.jar");
    try (Watching watch = new Watching(waveloom, LINK)) {
      watch.awaitBits("mine", BITS);
      jar.scaled(2).saveAs(waveloom, "mine-2.jar");
      watch.awaitSaying("is taken by mine-1.jar");
      Files.delete(waveloom.folder().resolve("plugins/mine-1.jar"));
      watch.awaitBits("mine#2", BITS);
      assertEquals(1, watch.timesSaid("is taken"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "throw new IllegalStateException(\"oops\");          | oops",
        "gauss(in, llrs, 1); llrs[0][0] = Float.NaN;         | NaN",
        "new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); | 3 s"
      })
  void aPluginThatMisbehavesFailsAloneAndCanBeMended(String statements, String symptom)
      throws Exception {
    waveloom.write("plugins/Mine.java", PluginSources.demapper("mine", "", statements));
    try (Watching watch = new Watching(waveloom, LINK, "--hang-limit", "3")) {
      watch.awaitSaying("mine failed");
      watch.awaitBits("awgn", BITS);
      watch.awaitBits("max-log", BITS);
      waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "1"));
      watch.awaitBits("mine#2", BITS);
      List<String> failures =
          watch.outcome().err().lines().filter(line -> line.contains(" failed")).toList();
      assertEquals(1, failures.size(), failures::toString);
      assertTrue(failures.get(0).contains("demapper \"mine\""), failures::toString);
      assertTrue(failures.get(0).contains(symptom), failures::toString);
    }
  }
}
