package org.waveloom.launcher;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The workbench as a user meets it, in Chromium. No test may leave an error in the console. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WorkbenchBrowserTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>\"'&";
  private static final String SHORT =
      """
      link: {frame: 256, modulation: {type: qam, order: 16}, channel: [awgn]}
      sweep: {snr: [6, 10]}
      stop: {frames: 5}
      """;

  private final List<String> faults = new ArrayList<>();
  private Chromium chromium;
  private BrowserContext window;
  private Waveloom waveloom;
  private Serving serving;

  @BeforeEach
  void openWindow(@TempDir Path folder) {
    chromium = chromium == null ? new Chromium() : chromium;
    window = chromium.window();
    waveloom = new Waveloom(folder);
    faults.clear();
  }

  @AfterEach
  void closeWindow() throws Exception {
    if (window != null) {
      window.close();
      serving.close();
    }
    assertEquals(List.of(), faults);
  }

  @AfterAll
  void closeBrowser() {
    if (chromium != null) {
      chromium.close();
    }
  }

  private Tab serve(String scenario) throws Exception {
    waveloom.write("link.yaml", scenario);
    serving = new Serving(waveloom, "link.yaml", "--threads", "1");
    return Tab.open(window, serving, faults);
  }

  /** No errors come at 60 dB, so the run cannot end before the swap. */
  @Test
  void anAssembledLinkWithASwappedDemapperCountsAsTheCommandLineDoes() throws Exception {
    Tab tab = serve("");
    assemble(tab);
    tab.press("Run");
    tab.sees("#run-state", "running");
    serving.await(
        "second point", () -> serving.outcome().rows("results.csv", HOSTILE, "ber").size() > 1);
    tab.press("Pause");
    tab.sees("#run-state", "paused");
    tab.sees("#charts", HOSTILE);
    assertThat(tab.page().locator("#charts .bars").first()).isAttached();

    tab.tab("#inspector", "Block");
    tab.block("demapper");
    tab.choose("demapper", "max-log");
    tab.press("Apply to run");
    tab.sees("#notices", HOSTILE + "#2 has joined");
    tab.press("Resume");
    serving.await(
        "swap", () -> serving.outcome().rows("results.csv", HOSTILE + "#2", "ber").size() > 1);
    tab.press("Stop");
    tab.sees("#run-state", "stopped");
    tab.sees("#charts", HOSTILE + "#2");
    tab.tab("#views", "Differences");
    tab.sees("#charts", HOSTILE + "#2 − " + HOSTILE);
    assertThat(tab.page().locator("main img")).hasCount(0);

    tab.press("Save…");
    tab.type("File", "assembled");
    tab.sees("#file", "assembled.yamlsaved");
    Outcome watched = serving.outcome();
    Outcome plain = waveloom.run("assembled.yaml", "--set", "sweep.ebn0=4").succeeds();
    assertEquals(counts(plain, "default"), counts(watched, "default"));
    assertEquals(counts(plain, "default"), counts(watched, HOSTILE));
    assertEquals(counts(plain, HOSTILE), counts(watched, HOSTILE + "#2"));
    assertNotEquals(counts(watched, HOSTILE), counts(watched, HOSTILE + "#2"));
  }

  private static void assemble(Tab tab) {
    tab.choose("modulation", "qam");
    tab.field("order").selectOption("16");
    tab.block("shaping");
    tab.choose("shaping", "rrc");
    tab.type("roll-off", "3");
    tab.block("channel");
    tab.choose("Add to channel", "awgn");
    tab.tab("#inspector", "Sweep");
    tab.press("Add axis");
    tab.type("Name of axis 1", "ebn0");
    tab.type("Values of axis 1", "[4, 60]");
    tab.type("errors", "20");
    tab.type("frames", "1e9");
    tab.tab("#inspector", "Metrics");
    tab.choose("Add to metrics", "bmi");
    tab.tab("#inspector", "General");
    tab.sees("#inspector .field:has(label:text-is('carrier')) .unit", "Hz");
    tab.type("frame", "256");

    tab.page().locator("#block-shaping.faulty").click();
    assertThat(tab.field("roll-off")).hasAttribute("aria-invalid", "true");
    tab.sees("#inspector .field:has(label:text-is('roll-off')) .error", "0 to 1");
    assertThat(tab.field("span")).hasAttribute("aria-invalid", "false");
    tab.type("roll-off", "25 %");
    tab.press("+ Variant");
    tab.type("variant", HOSTILE);
    assertThat(tab.button(HOSTILE)).hasAttribute("aria-pressed", "true");
    tab.sees("#verdict", "Valid: 2 variants at 2 points");
    tab.sees("#coloured", "shaping: {type: rrc, roll-off: 25 %}");
  }

  private static List<List<String>> counts(Outcome run, String variant) {
    List<List<String>> counts =
        run.rows("results.csv").stream()
            .filter(row -> row.text("variant").equals(variant) && row.number("ebn0") == 4)
            .map(
                row ->
                    List.of("metric", "value", "low", "high", "samples").stream()
                        .map(row::text)
                        .toList())
            .toList();
    assertEquals(2, counts.size(), () -> run.read("results.csv"));
    return counts;
  }

  @Test
  void aReloadOrASecondTabLosesNothingAndEarlierRunsReopen() throws Exception {
    Tab tab = serve(SHORT);
    tab.field("Scenario as YAML").fill(SHORT + "name: typed # <b>&\n");
    tab.button("Run").press("Enter");
    tab.sees("#run-state", "done");
    tab.tab("#views", "Tables");
    tab.page().reload();
    tab.sees("#charts", "Frames run");
    tab.sees("#coloured", "name: typed # <b>&");

    Tab second = Tab.open(window, serving, faults);
    String csv = second.download(second.page().getByText("results.csv").first());
    assertEquals(waveloom.run("link.yaml").read("results.csv"), csv);
    assertTrue(second.download(second.button("Save as SVG")).contains("Bit error rate"));
    assertTrue(second.download(second.page().getByText("report.html")).contains("<h1>typed</h1>"));
    second.press("Open…");
    second.page().locator("dialog .choice").getByText("awgn", exactly()).click();
    second.press("Discard them");
    tab.sees("#file", "awgn.yaml");
    second.page().close();

    tab.press("Runs");
    tab.page().locator("#runs .choice").getByText("typed").click();
    assertThat(tab.page().frameLocator("iframe").locator("h1")).hasText("typed");
    tab.press("Edit its scenario");
    tab.sees("#coloured", "name: typed");
    tab.sees("#verdict", "Valid");
  }

  @Test
  void theResultsSetRateAgainstOperations() throws Exception {
    Tab tab =
        serve(
            SHORT
                + """
                metrics: [bmi, operations]
                variants: {exact: {}, cheap: {demapper: max-log}}
                """);
    tab.press("Run");
    tab.sees("#run-state", "done");
    tab.sees("#charts", "Each point is a variant; up and to the left is better.");
  }

  private static Locator.GetByTextOptions exactly() {
    return new Locator.GetByTextOptions().setExact(true);
  }

  @Test
  void aDroppedPluginAppearsWithoutAReloadAndABrokenOneShowsItsError() throws Exception {
    Tab tab = serve(SHORT);
    tab.block("demapper");
    waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "unknown"));
    tab.sees("#alerts", "Mine.java:12");
    waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "2"));
    tab.choose("demapper", "mine");
    assertThat(tab.page().locator("#alerts")).isEmpty();
    tab.press("Run");
    tab.sees("#run-state", "done");

    waveloom.write("plugins/Mine.java", PluginSources.scaled("mine", "1 / (int) memory[0]"));
    tab.sees("#messages", "Failed: default#2");
    tab.press("Plugins");
    tab.sees("#plugins tr:has-text('Mine.java')", "active");
    tab.sees("#plugins tr:has-text('org.apache.felix.http.jetty12')", "2.0.8");
  }

  @Test
  void trainingMovesOnScreenAndEveryPointOfTheChainHasItsSignal() throws Exception {
    Tab tab =
        serve(
            """
            link:
              frame: 128
              modulation: {type: learned, init: {type: qam, order: 16}}
              shaping: {type: learned-fir, init: {type: rrc, span: 8, oversampling: 2}}
              channel: [awgn]
            train:
              - {constraints: {type: aclr, excess-bandwidth: 0.3, max: -40 dB}, batch: 1, steps: 20}
              - {batch: 1, steps: 1e9}
            sweep: {snr: 10}
            """);
    tab.press("Run");
    tab.sees("#charts", "Training: aclr");
    for (String title : List.of("Constellation", "filter")) {
      Locator chart = tab.page().locator("#charts svg.plot[aria-label*='" + title + "']").first();
      String before = chart.innerHTML();
      serving.await(title + " moving", () -> !chart.innerHTML().equals(before));
    }
    tab.press("Stop");
    tab.press("Signal behind shaping");
    for (String title :
        List.of("Samples behind shaping", "Spectrum behind shaping", "Carrier phase", "LLR")) {
      tab.sees("#charts", title);
    }
    tab.choose("Behind", "receiver");
    tab.sees("#charts", "Symbols behind receiver");
  }

  @Test
  void itFitsALaptopFollowsTheThemeAndWorksByKeyboard() throws Exception {
    Tab tab = serve(SHORT);
    Page page = tab.page();
    assertEquals(1280, page.evaluate("document.documentElement.scrollWidth"));
    for (String name : List.of("block-demapper", "link.demapper")) {
      for (int presses = 0; !name.equals(page.evaluate("document.activeElement.id")); presses++) {
        assertTrue(presses < 60, name + " cannot be reached");
        page.keyboard().press(name.startsWith("block") ? "Tab" : "Shift+Tab");
      }
      page.keyboard().press(name.startsWith("block") ? "Enter" : "m");
    }
    tab.sees("#block-demapper", "max-log");
    assertThat(tab.field("demapper")).isFocused();

    tab.tab("#views", "Blocks");
    assertThat(page.locator(".plot .paper")).hasCSS("fill", "rgb(255, 255, 255)");
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(page.locator(".plot .paper")).hasCSS("fill", "rgb(23, 28, 35)");
  }

  @Test
  void aPageOfAnotherOriginCannotStartARunEvenWithTheToken() throws Exception {
    serve(SHORT);
    HttpServer other =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    other.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().putAll(Map.of("Content-Type", List.of("text/html")));
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    other.start();
    try (Page page = window.newPage()) {
      page.navigate("http://127.0.0.1:" + other.getAddress().getPort());
      String route = serving.link() + "api/run/start";
      String script = "route => fetch(route, {method: 'POST', mode: 'no-cors'})";
      assertEquals(403, page.waitForResponse(route, () -> page.evaluate(script, route)).status());
    } finally {
      other.stop(0);
    }
    assertTrue(serving.json("GET api/state").get("run").isJsonNull());
  }
}
