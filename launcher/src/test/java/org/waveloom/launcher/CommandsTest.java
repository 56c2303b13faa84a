package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The commands, and the output folder that scripts read. */
class CommandsTest {
  private Waveloom waveloom;

  @BeforeEach
  void enter(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
  }

  @Test
  void everyBuiltInScenarioCanBeCopiedAndPassesValidateAndTheSchema() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(waveloom.command("schema").out(), InputFormat.JSON);
    List<String> names =
        waveloom
            .command("scenarios")
            .out()
            .strip()
            .lines()
            .map(l -> l.replaceFirst(" .*", ""))
            .toList();
    assertTrue(names.containsAll(List.of("awgn", "subthz-120", "subthz-220")));
    for (String name : names) {
      String yaml = waveloom.command("scenarios", name).succeeds().out();
      waveloom.write("copy.yaml", yaml);
      waveloom.command("validate", "copy.yaml").succeeds();
      assertEquals(List.of(), schema.validate(json(yaml), InputFormat.JSON), name);
    }
    for (String link :
        List.of("{modulaton: qam}", "{modulation: qan}", "{shaping: {type: rrc, roll-off: 2}}")) {
      assertFalse(schema.validate(json("link: " + link), InputFormat.JSON).isEmpty(), link);
    }
  }

  private static String json(String yaml) {
    LoadSettings settings = LoadSettings.builder().setSchema(new CoreSchema()).build();
    return new Gson().toJson(new Load(settings).loadFromString(yaml));
  }

  @Test
  void pluginsShowsWhatAParameterDeclares() {
    assertTrue(
        waveloom.command("plugins").out().lines().anyMatch(l -> l.matches("demapper +max-log .+")));
    String rrc = waveloom.command("plugins", "shaping", "rrc").succeeds().out();
    assertTrue(rrc.contains("roll-off") && rrc.contains("a number, 0 to 1; default 0.3"), rrc);
  }

  @Test
  void aRunLeavesTheOutputFolderAndEndsWithTheReportsPath() {
    Outcome command = waveloom.command("run", "awgn", "--set", "sweep.ebn0=[4, 30]").succeeds();
    Path report = Path.of(command.out().lines().reduce((first, last) -> last).orElseThrow());
    assertTrue(report.startsWith(waveloom.folder().resolve("results")) && Files.exists(report));
    Outcome run = new Outcome(0, "", "", report.getParent());
    String header = "variant,ebn0,metric,value,low,high,samples\n";
    assertTrue(run.read("results.csv").startsWith(header));
    assertTrue(run.read("differences.csv").startsWith(header));
    assertTrue(run.read("summary.csv").startsWith("variant,metric,at,value,low,high,gain\n"));
    assertTrue(run.read("report.html").contains("<svg"));
    JsonObject json = JsonParser.parseString(run.read("results.json")).getAsJsonObject();
    assertEquals(1, json.get("format").getAsInt());
    assertTrue(json.getAsJsonObject("timing").get("simulate_seconds").getAsDouble() > 0);
    JsonObject plugin = json.getAsJsonArray("plugins").get(0).getAsJsonObject();
    assertTrue(plugin.get("hash").getAsString().matches("[0-9a-f]{64}"));
  }

  @Test
  void theResultsHoldTheScenarioWithItsDefaultsInDeclaredUnits() {
    Outcome first = waveloom.run("subthz-120", "--set=sweep.ebn0=10", "--set=stop.frames=3");
    JsonObject json = JsonParser.parseString(first.read("results.json")).getAsJsonObject();
    JsonObject link = json.getAsJsonObject("scenario").getAsJsonObject("link");
    assertEquals(120e9, link.get("carrier").getAsDouble());
    assertEquals("layered", link.getAsJsonObject("code").get("schedule").getAsString());
  }

  @Test
  void pathsAreRelativeToTheScenarioFile() {
    waveloom.write("study/points.txt", "1 0\n-1 0\n");
    waveloom.write(
        "study/link.yaml", "link: {modulation: {type: file, path: points.txt}}\nstop: {frames: 2}");
    assertEquals(
        2 * 4096, waveloom.run("study/link.yaml").succeeds().result("ber").number("samples"));
  }

  @Test
  void quantitiesMeanTheSameHoweverTheyAreSpelt() {
    String link =
        """
        link:
          symbol-rate: 1 GBd
          carrier: %s
          modulation: qam
          shaping: {type: rrc, roll-off: %s}
          channel: [{type: phase-noise, model: tr38803}, {type: awgn, snr: %s}]
        metrics: evm
        stop: {frames: 2}
        """;
    String plain = waveloom.runText(link.formatted("1.2e11", "0.25", "-3")).read("results.csv");
    assertEquals(
        plain, waveloom.runText(link.formatted("120 GHz", "25 %", "-3 dB")).read("results.csv"));
    assertEquals(
        plain, waveloom.runText(link.formatted("120000mhz", "1/4", "−3DB")).read("results.csv"));
  }
}
