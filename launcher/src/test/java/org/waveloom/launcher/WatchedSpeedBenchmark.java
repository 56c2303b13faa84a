package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import com.microsoft.playwright.BrowserContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Prints the speed of a run that Chromium watches, as a share of its speed on the command line. The
 * workers take every core, so the browser's time counts too. Its name keeps it out of the tests;
 * docs/performance.md has its command.
 */
class WatchedSpeedBenchmark {
  private static final int PAIRS = 3;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subthz-120",
        "subthz-120 --set stop.frames=40",
        "subthz-learn-120 --set train.steps=300 --set sweep.ebn0=10 --set stop.frames=1"
      })
  void watched(String scenario, @TempDir Path folder) throws Exception {
    Waveloom waveloom = new Waveloom(folder);
    String[] arguments = scenario.split(" ");
    String[] options = Arrays.copyOfRange(arguments, 1, arguments.length);
    double[] shares = new double[PAIRS];
    try (Chromium chromium = new Chromium()) {
      waveloom.run(arguments[0], options);
      for (int pair = 0; pair < PAIRS; pair++) {
        Outcome plain = waveloom.run(arguments[0], options);
        Outcome watched = watch(chromium, waveloom, arguments);
        assertEquals(plain.read("results.csv"), watched.read("results.csv"));
        shares[pair] = 100 * seconds(plain) / seconds(watched);
        System.out.printf(
            Locale.ROOT,
            "%s: %.2f s plain, %.2f s watched%n",
            arguments[0],
            seconds(plain),
            seconds(watched));
      }
    }
    Arrays.sort(shares);
    System.out.printf(Locale.ROOT, "%s: median speed %.1f %%%n", arguments[0], shares[PAIRS / 2]);
  }

  private static Outcome watch(Chromium chromium, Waveloom waveloom, String[] arguments)
      throws Exception {
    try (Serving serving = new Serving(waveloom, arguments);
        BrowserContext window = chromium.window()) {
      Tab tab = Tab.open(window, serving, new ArrayList<>());
      tab.press("Run");
      tab.page().locator("#run-state").waitFor();
      // Playwright's own polling would be charged to the workbench.
      while (!serving.run("state").equals("done")) {
        tab.page().waitForTimeout(2000);
      }
      return serving.outcome();
    }
  }

  private static double seconds(Outcome run) {
    return JsonParser.parseString(run.read("results.json"))
        .getAsJsonObject()
        .getAsJsonObject("timing")
        .entrySet()
        .stream()
        .mapToDouble(part -> part.getValue().getAsDouble())
        .sum();
  }
}
