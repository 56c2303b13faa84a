package org.waveloom.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.ServiceReference;
import org.waveloom.testing.SharedData;

/** What the workbench refuses. It serves the folder "inside", beside one called "outside". */
class WorkbenchSafetyTest {
  private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  private Waveloom inside;
  private Waveloom outside;
  private Serving serving;

  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    inside = new Waveloom(Files.createDirectory(folder.resolve("inside")));
    outside = new Waveloom(folder.resolve("outside"));
    outside.write("points.csv", "1,0\n-1,0\n");
    outside.write("results.csv", "private");
    outside.write("link.yaml", "link: {modulation: qam}");
    Files.createSymbolicLink(inside.folder().resolve("door"), outside.folder());
    serving = new Serving(inside, "--threads", "1");
  }

  @AfterEach
  void end() throws Exception {
    serving.close();
  }

  private static List<String> documentedRoutes() throws IOException {
    return Pattern.compile("(?m)^\\| `([A-Z]+ api/[\\w./]+)")
        .matcher(Files.readString(SharedData.checkout().resolve("docs/workbench.md")))
        .results()
        .map(found -> found.group(1).replace("FILE", "results.csv"))
        .toList();
  }

  @Test
  void everyRouteNeedsTheTokenAndTheOwnOrigin() throws Exception {
    List<String> routes = documentedRoutes();
    assertTrue(routes.size() > 15);
    for (String route :
        Stream.concat(routes.stream(), Stream.of("GET ./", "GET page/main.js")).toList()) {
      serving.expect(403, route.replace(" ", " /"), "");
      serving.expect(403, route.replace(" ", " /" + "0".repeat(48) + "/"), "");
      for (String origin : List.of("http://other.invalid", "null", "http://127.0.0.1")) {
        assertEquals(403, serving.send(route, "", "Origin", origin).statusCode(), route);
      }
    }
    assertTrue(serving.json("GET api/state").get("run").isJsonNull());
    String own = "http://" + serving.link().getAuthority();
    for (String route : routes) {
      int status = serving.send(route, "", "Origin", own).statusCode();
      assertTrue(List.of(200, 400, 409, 422).contains(status), route + " gives " + status);
    }
  }

  @Test
  void onlyLoopbackNamesAreHosts() throws IOException {
    int port = serving.link().getPort();
    assertTrue(answerForHost("localhost:" + port).startsWith("HTTP/1.1 200"));
    assertTrue(answerForHost("rebound.invalid:" + port).startsWith("HTTP/1.1 403"));
    assertTrue(answerForHost("127.0.0.1.rebound.invalid:" + port).startsWith("HTTP/1.1 403"));
  }

  private String answerForHost(String host) throws IOException {
    try (Socket socket = new Socket(serving.link().getHost(), serving.link().getPort())) {
      String request = "GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n";
      socket
          .getOutputStream()
          .write(request.formatted(serving.link().getPath(), host).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void itListensOnLoopbackAloneAndOnlyWhileItServes() throws Exception {
    ServiceReference<?>[] servers =
        Waveloom.PLATFORM.context().getAllServiceReferences(RUNTIME, null);
    assertEquals(1, servers.length);
    assertArrayEquals(
        new String[] {"http://127.0.0.1:" + serving.link().getPort() + "/"},
        (String[]) servers[0].getProperty("osgi.http.endpoint"));
    String port = Integer.toString(serving.link().getPort());
    inside.command("serve", "--port", port).exits(2, "Port " + port + " is taken");
    serving.close();
    assertNull(Waveloom.PLATFORM.context().getAllServiceReferences(RUNTIME, null));

    String token = serving.link().getPath();
    serving = new Serving(inside, "--port", port);
    assertEquals(port, Integer.toString(serving.link().getPort()));
    assertNotEquals(token, serving.link().getPath());
  }

  @Test
  void onlyServeAndTheHelpStartJetty() throws IOException {
    for (String line : List.of("serve", "--features core serve awgn", "--help")) {
      assertTrue(features(line).contains("workbench"), line);
    }
    for (String line : List.of("run serve", "run --help", "--features serve plugins", "-V")) {
      assertFalse(features(line).contains("workbench"), line);
    }
    assertTrue(inside.command("--help").out().contains("serve"));
  }

  private static List<String> features(String line) throws IOException {
    return new Installation(Waveloom.HOME).features(new Request(List.of(line.split(" "))));
  }

  @Test
  void nothingOutsideItsFolderIsReadOrWritten() throws Exception {
    for (String way : List.of("../outside", "door", outside.folder().toString())) {
      for (String route :
          List.of(
              "POST api/draft/open?scenario=%s/link.yaml",
              "POST api/draft/save?file=%s/new.yaml", "GET api/runs/results.csv?folder=%s")) {
        assertTrue(serving.expect(422, route.formatted(way), "").contains("is outside"), route);
      }
      serving.json(
          "PUT api/draft",
          "link: {modulation: {type: file, path: $own}}\nsweep: {own: ['%s/points.csv']}"
              .formatted(way));
      assertTrue(serving.expect(422, "POST api/run/start", "").contains("is outside"));
      assertTrue(serving.expect(422, "GET api/signals", "").contains("is outside"));
    }
    inside.command("serve", "../outside/link.yaml").exits(2, "is outside");
    assertFalse(Files.exists(outside.folder().resolve("new.yaml")));
    assertFalse(serving.expect(200, "GET api/scenarios", "").contains("link.yaml"));

    inside.write("data/points.csv", "1,0\n-1,0\n");
    String own = "link: {modulation: {type: file, path: data/points.csv}}";
    assertEquals("[]", serving.json("PUT api/draft", own).get("problems").toString());
    Files.createSymbolicLink(inside.folder().resolve("results"), outside.folder());
    assertTrue(serving.expect(422, "POST api/run/start", "").contains("is outside"));
  }

  @Test
  void itTakesNoCodeAndNoLargeRequest() throws Exception {
    serving.json("PUT api/draft", PluginSources.scaled("mine", "2"));
    for (String file : List.of("plugins/Mine.java", "plugins/mine.jar", "page.html")) {
      serving.expect(422, "POST api/draft/save?file=" + file, "");
    }
    assertFalse(Files.exists(inside.folder().resolve("plugins")));
    serving.expect(413, "PUT api/draft", "#".repeat(256 * 1024 + 1));
    serving.expect(200, "PUT api/draft", "#".repeat(256 * 1024));
  }

  @Test
  void aReportRunsApartFromTheWorkbench() throws Exception {
    inside.write("other/report.html", "<script></script>");
    String policy =
        serving
            .send("GET api/runs/report.html?folder=other", "")
            .headers()
            .firstValue("Content-Security-Policy")
            .orElseThrow();
    assertTrue(policy.startsWith("sandbox") && !policy.contains("allow-same-origin"), policy);
  }
}
