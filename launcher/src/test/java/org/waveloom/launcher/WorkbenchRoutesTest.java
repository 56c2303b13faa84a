package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Figure;

/** The workbench as a script drives it. */
class WorkbenchRoutesTest {
  private static final String LINK =
      """
      # Mine.
      link:
        frame:      4096
        modulation: {type: qam, order: 16}   # as in the paper
        # Nothing else.
        channel: [awgn]
      variants:
        a: {modulation: &small {type: qam, order: 4}}
        b: {modulation: *small, demapper: max-log}
      sweep: {snr: 7}

      stop: {frames: 1}  # short
      """;

  private Waveloom waveloom;
  private Serving serving;

  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    waveloom = new Waveloom(folder);
    waveloom.write("link.yaml", LINK);
    serving = new Serving(waveloom, "link.yaml", "--threads", "1");
  }

  @AfterEach
  void end() throws Exception {
    serving.close();
  }

  private JsonObject edit(String edits) throws Exception {
    return serving.json("PATCH api/draft", "[" + edits.replace('\'', '"') + "]");
  }

  private String edited(String edits) throws Exception {
    return edit(edits).get("text").getAsString();
  }

  private List<Figure> signals(String query) throws Exception {
    String json = serving.expect(200, "GET api/signals?" + query, "");
    return List.of(new Gson().fromJson(json, Figure[].class));
  }

  @Test
  void aRunGivesTheFilesOfTheCommandLine() throws Exception {
    serving.expect(409, "POST api/run/pause", "");
    serving.json("POST api/run/start");
    serving.awaitDone();
    Outcome plain = waveloom.run("link.yaml");
    for (String file : List.of("results.csv", "differences.csv")) {
      assertEquals(plain.read(file), serving.outcome().read(file));
    }
    String chart =
        serving.json("GET api/charts/report").getAsJsonArray("files").get(0).getAsString();
    assertTrue(
        plain
            .read("report.html")
            .contains(serving.expect(200, "GET api/charts/report?file=" + chart, "")));
  }

  @Test
  void aPauseHoldsTheCountsAndCtrlCKeepsThem() throws Exception {
    edit("{'path': ['stop', 'frames'], 'yaml': '1e12'}");
    serving.json("POST api/run/start");
    serving.expect(409, "POST api/run/start", "");
    serving.await("counts", () -> !serving.outcome().rows("results.csv").isEmpty());
    serving.json("POST api/run/pause");
    serving.await(
        "rest",
        () -> serving.outcome().read("results.csv").equals(serving.outcome().read("results.csv")));
    Outcome paused = serving.outcome();
    double bits = paused.result("a", "ber").number("samples");

    edit("{'path': ['seed'], 'yaml': '2'}");
    assertTrue(serving.expect(409, "POST api/run/apply", "").contains("start a new run"));
    serving.json("POST api/run/resume");
    serving.await("more", () -> serving.outcome().result("a", "ber").number("samples") > bits);
    Files.delete(paused.folder().resolve("results.json"));
    serving.close();
    assertTrue(paused.read("results.json").contains("\"complete\": false"));
  }

  @Test
  void anEditLeavesOtherLinesAsTheyAre() throws Exception {
    assertEquals(LINK.replace("4096", "64"), edited("{'path': ['link', 'frame'], 'yaml': '64'}"));
    assertEquals(
        LINK.replace("  frame:      4096\n", "").replace("[awgn]", "[awgn, {type: awgn, snr: 30}]"),
        edited(
            "{'path': ['link', 'frame']}, {'path': ['link', 'channel', 1], 'yaml': 'awgn'},"
                + " {'path': ['link', 'channel', 1, 'snr'], 'yaml': '30'}"));
  }

  @Test
  void aSingleValueBecomesAListOnlyWithASecond() throws Exception {
    edit("{'path': ['metrics'], 'yaml': 'ber'}");
    assertEquals(LINK + "metrics: ser\n", edited("{'path': ['metrics', 0], 'yaml': 'ser'}"));
    assertEquals(LINK + "metrics: [ser, bmi]\n", edited("{'path': ['metrics', 1], 'yaml': 'bmi'}"));
  }

  @Test
  void aStoppedRunIsResumedOnTheCommandLine() throws Exception {
    edit("{'path': ['stop', 'frames'], 'yaml': '1000'}");
    serving.json("POST api/draft/save");
    serving.json("POST api/run/start");
    serving.json("POST api/run/stop");
    waveloom.command("run", "link.yaml", "--resume", "--out", serving.run("folder")).succeeds();
    assertEquals(
        waveloom.run("link.yaml").read("results.csv"), serving.outcome().read("results.csv"));
  }

  @Test
  void anEditOfAnAnchorLeavesTheValuesOfItsAliases() throws Exception {
    assertEquals(
        LINK.replace("&small {type: qam, order: 4}", "{type: qam, order: 64}")
            .replace("*small", "{type: qam, order: 4}"),
        edited("{'path': ['variants', 'a', 'modulation', 'order'], 'yaml': '64'}"));
  }

  @Test
  void aMistakeNamesItsValueAmongThoseOfOneLine() throws Exception {
    JsonObject problem =
        edit("{'path': ['link', 'shaping'], 'yaml': '{type: rrc, span: 8, roll-off: 3 GHz}'}")
            .getAsJsonArray("problems")
            .get(0)
            .getAsJsonObject();
    assertEquals("[\"link\",\"shaping\",\"roll-off\"]", problem.get("path").toString());
    assertTrue(serving.expect(422, "POST api/run/start", "").contains("link.yaml:7: roll-off"));
    for (String malformed : List.of("", "{}", "[null]", "[{}]", "[{\"path\": [null]}]")) {
      serving.expect(400, "PATCH api/draft", malformed);
    }
    serving.expect(
        422, "PATCH api/draft", "[{\"path\": [\"variants\", \"a\"], \"rename\": \"b\"}]");
  }

  @Test
  void savingReplacesNoFileUnasked() throws Exception {
    Path file = waveloom.write("link.yaml", "changed elsewhere");
    waveloom.write("other.yaml", "another");
    serving.expect(409, "POST api/draft/save", "");
    serving.expect(409, "POST api/draft/save?file=other.yaml", "");
    assertEquals("changed elsewhere", Files.readString(file));
    serving.json("POST api/draft/save?overwrite=true");
    assertEquals(LINK, Files.readString(file));
  }

  @Test
  void aBuiltInScenarioOpensAsACopyWithItsSettings() throws Exception {
    try (Serving other = new Serving(waveloom, "awgn", "--set", "sweep.ebn0=3")) {
      JsonObject draft = other.json("GET api/draft");
      assertEquals("[\"ebn0 3\"]", draft.get("points").toString());
      assertFalse(draft.get("stored").getAsBoolean());
      other.json("POST api/draft/save");
    }
    assertTrue(waveloom.command("validate", "awgn.yaml").succeeds().out().contains("1 point"));
  }

  @Test
  void theHistogramHoldsTheErrorsOfTheSweepsOwnFrame() throws Exception {
    List<Figure.Series> bySent = signals("variant=b").get(3).series();
    double[] zeros = bySent.get(0).y();
    double[] ones = bySent.get(1).y();
    int half = zeros.length / 2;
    // Each bin has two corners, and shares are in per cent.
    double wrong =
        (Arrays.stream(zeros, half, 2 * half).sum() + Arrays.stream(ones, 0, half).sum()) / 200;
    assertEquals(waveloom.run("link.yaml").result("b", "ber").value(), wrong, 1e-9);
  }

  @Test
  void theSpectrumHasTheSignalInItsBandAndTheNoiseBeyond() throws Exception {
    edit("{'path': ['link', 'shaping'], 'yaml': '{type: rrc, roll-off: 0.2, oversampling: 4}'}");
    Figure.Series spectrum = signals("at=channel").get(1).series().get(0);
    double noise = Math.pow(10, -0.7);
    // A band of 0.8 symbol rates holds 0.8 * 4096 independent values.
    double tolerance = 4 / Math.sqrt(0.8 * 4096);
    assertEquals(1, meanPower(spectrum, -0.4, 0.4) / (1 + noise), tolerance);
    assertEquals(1, meanPower(spectrum, 1, 1.8) / noise, tolerance);
    assertTrue(serving.expect(422, "GET api/signals?at=chanel", "").contains("Did you mean"));
  }

  private static double meanPower(Figure.Series spectrum, double from, double to) {
    return IntStream.range(0, spectrum.x().length)
        .filter(bin -> spectrum.x()[bin] >= from && spectrum.x()[bin] <= to)
        .mapToDouble(bin -> Math.pow(10, spectrum.y()[bin] / 10))
        .average()
        .orElseThrow();
  }

  @Test
  void theChannelsPhaseIsAWienerProcessThatPilotsFollow() throws Exception {
    serving.json(
        "PUT api/draft",
        """
        link:
          symbol-rate: 1 GBd
          modulation: {type: qam, order: 4}
          pilots: {type: ptrs, block: 4096, groups: 128, group-size: 4, cyclic-prefix: 100}
          channel: [{type: phase-noise, model: {type: wiener, linewidth: 20 kHz}}, awgn]
          recovery: ptrs
        sweep: {snr: 30}
        """);
    List<Figure.Series> phases = signals("").get(2).series();
    double[] truth = phases.get(0).y();
    double[] estimate = phases.get(1).y();
    double step = 2 * Math.PI * 20e3 / 1e9;
    // A mean over 9 symbols takes (81 - 1) / 27 steps off the variance of an increment.
    double increments =
        IntStream.range(1, 128)
            .mapToDouble(k -> Math.pow(truth[32 * k] - truth[32 * k - 32], 2))
            .sum();
    assertEquals(1, increments / 127 / (step * (32 - 80.0 / 27)), 4 * Math.sqrt(2.0 / 127));
    // A Brownian bridge over 32 symbols, and the noise on 4 pilots, with a factor of 2 to spare.
    double error =
        IntStream.range(0, 4096).mapToDouble(i -> Math.pow(truth[i] - estimate[i], 2)).sum() / 4096;
    assertTrue(error > 0 && error < 2 * (step * 32 / 6 + 1e-3 / 8), "error " + error);
  }

  @Test
  void aFrontEndsOwnTrackingIsDrawnAsTheEstimate() throws Exception {
    serving.json("POST api/draft/open?scenario=lab-130ghz");
    assertEquals(2, signals("").get(2).series().size());
  }

  @Test
  void aFormEditsAScenarioWithATitleAndCapitals() throws Exception {
    String pasted = "My first link\n" + LINK.replace("link:", "Link:");
    assertEquals(0, serving.json("PUT api/draft", pasted).getAsJsonArray("problems").size());
    assertEquals(pasted.replace("4096", "64"), edited("{'path': ['link', 'frame'], 'yaml': '64'}"));
  }

  @Test
  void aRunThatCannotSaveEndsAndFreesItsFolder() throws Exception {
    edit("{'path': ['stop', 'frames'], 'yaml': '1e12'}");
    serving.json("POST api/run/start");
    Path checkpoint = waveloom.folder().resolve(serving.run("folder")).resolve("checkpoint");
    Path aside = Files.move(checkpoint, waveloom.folder().resolve("aside"));
    Files.createSymbolicLink(checkpoint, aside.resolve("ledger"));
    serving.await("failure", () -> serving.run("state").equals("failed"));
    serving.json("GET api/charts/report");
    Files.delete(checkpoint);
    Files.move(aside, checkpoint);
    waveloom.command("run", "link.yaml", "--overwrite", "--out", serving.run("folder")).succeeds();
  }
}
