package org.waveloom.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints the time from saving a plugin until results.csv has its first counts, while the other
 * variants keep both workers busy. Its name keeps it out of the tests; docs/plugins.md has its
 * command.
 */
class SwapLatencyBenchmark {
  private static final int WARMING = 3;
  private static final int TIMED = 15;
  private static final String LINK =
      SwapTest.LINK.replace("256", "4096").replace("frames: 40", "frames: 1000000000");

  private interface Saving {
    void save(int version) throws IOException;
  }

  @Test
  void jar(@TempDir Path folder) throws Exception {
    Waveloom waveloom = new Waveloom(folder);
    PluginJar jar = PluginJar.adjustable(folder);
    measure("jar", waveloom, version -> jar.scaled(version).saveAs(waveloom, "mine.jar"));
  }

  @Test
  void source(@TempDir Path folder) throws Exception {
    Waveloom waveloom = new Waveloom(folder);
    // The comment keeps an earlier benchmark's cache from answering.
    String unique = "// " + folder;
    measure(
        "source",
        waveloom,
        version ->
            waveloom.write(
                "plugins/Mine.java",
                PluginSources.scaled("mine", Integer.toString(version)) + unique));
  }

  private static void measure(String label, Waveloom waveloom, Saving plugin) throws Exception {
    double[] seconds = new double[WARMING + TIMED];
    plugin.save(1);
    try (Watching watch = new Watching(waveloom, LINK)) {
      watch.awaitBits("mine", 1);
      for (int swap = 0; swap < seconds.length; swap++) {
        long start = System.nanoTime();
        plugin.save(swap + 2);
        watch.awaitBits("mine#" + (swap + 2), 1);
        seconds[swap] = (System.nanoTime() - start) / 1e9;
      }
    }
    double[] warm = Arrays.stream(seconds).skip(WARMING).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%s: first swap %.2f s; of %d warm ones, median %.2f s and longest %.2f s%n",
        label,
        seconds[0],
        TIMED,
        warm[TIMED / 2],
        warm[TIMED - 1]);
  }
}
