package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The system's Chromium, driven by Playwright on the system's Node. Nothing is downloaded. */
final class Chromium implements AutoCloseable {
  private static final String MISSING = "The browser's tests need chromium and node on the PATH.";

  private final Playwright playwright;
  private final Browser browser;

  /** Starts it. Without it the calling test is skipped, or else fails where CI is set. */
  Chromium() {
    Optional<Path> program = find("chromium", "chromium-browser", "google-chrome");
    Optional<Path> node = find("node");
    boolean present = program.isPresent() && node.isPresent();
    assertTrue(present || System.getenv("CI") == null, MISSING);
    if (!present) {
      System.err.println("SKIPPED: " + MISSING);
    }
    assumeTrue(present, MISSING);
    Map<String, String> environment =
        Map.of(
            "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
            "1",
            "PLAYWRIGHT_NODEJS_PATH",
            node.get().toString());
    playwright = Playwright.create(new Playwright.CreateOptions().setEnv(environment));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program.get())
                    .setArgs(
                        List.of(
                            "--disable-gpu",
                            "--no-proxy-server",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
    PlaywrightAssertions.setDefaultAssertionTimeout((double) Serving.PATIENCE.toMillis());
  }

  private static Optional<Path> find(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Opens a window of a laptop's size, which remembers nothing. */
  BrowserContext window() {
    BrowserContext window =
        browser.newContext(new Browser.NewContextOptions().setViewportSize(1280, 720));
    window.setDefaultTimeout((double) Serving.PATIENCE.toMillis());
    return window;
  }

  @Override
  public void close() {
    playwright.close();
  }
}
