package org.waveloom.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.report.Runs.about;
import static org.waveloom.report.Runs.at;
import static org.waveloom.report.Runs.point;
import static org.waveloom.report.Runs.reading;
import static org.waveloom.report.Runs.run;
import static org.waveloom.report.Runs.variant;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Target;

class DataFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "0.1, 0.1",
    "-12.5, -12.5",
    "100000, 100000",
    "0.6666666666666, 0.666666667",
    "0.0001, 0.0001",
    "0.000015, 1.5e-5",
    "999999999.6, 1e9",
    "2e23, 2e23",
    "4.9e-324, 4.94065646e-324",
    "Infinity, inf",
    "-Infinity, -inf",
    "NaN, ''"
  })
  void numbersHaveNineSignificantDigits(double value, String text) {
    assertEquals(text, Numerals.exact(value));
  }

  @Test
  void resultsHaveARowForEachVariantPointAndMetric() throws IOException {
    Point point =
        point(
            List.of(at(1e5), at(-2.5)),
            reading("ber", Runs.BER, new Estimate(0, 0, 3e-6, 1_000_000)),
            reading("bmi", Runs.BMI, about(4.5, Double.POSITIVE_INFINITY)));
    Results results =
        run(
            List.of(Runs.axis("linewidth", "", false, 1e5), Runs.ebn0(-2.5)),
            variant("default", List.of(point)),
            variant("waiting", List.of()));
    assertEquals(
        """
        variant,linewidth,ebn0,metric,value,low,high,samples
        default,100000,-2.5,ber,0,0,3e-6,1000000
        default,100000,-2.5,bmi,4.5,-inf,inf,1000
        """,
        written(results, "results.csv"));
    assertEquals(
        "variant,linewidth,metric,at,value,low,high,gain\n", written(results, "summary.csv"));
  }

  @Test
  void summaryLeavesEmptyWhatTheSweepDoesNotGive() throws IOException {
    Target target = new Target(List.of(), "bler", 0.01, 10.5, 10.25, Double.NaN, -0.5);
    VariantResult variant =
        new VariantResult(
            "a", Map.of(), List.of(), List.of(target), List.of(), List.of(), Optional.empty());
    assertEquals(
        "variant,metric,at,value,low,high,gain\na,bler,0.01,10.5,10.25,,-0.5\n",
        written(run(List.of(Runs.ebn0(10, 11)), variant), "summary.csv"));
  }

  @Test
  void differencesAreThoseFromTheFirstVariant() throws IOException {
    Difference fromFirst = new Difference("first", about(-1, 0.5));
    Difference fromOlder = new Difference("mine", about(7, 0.5));
    Results results =
        run(
            List.of(),
            withBmi("first"),
            withBmi("mine#2", fromFirst, fromOlder),
            withBmi("mine#3", fromOlder));
    assertEquals(
        "variant,metric,value,low,high,samples\nmine#2,bmi,-1,-1.5,-0.5,1000\n",
        written(results, "differences.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "@SUM(A1)|'@SUM(A1)",
        "+A1|'+A1",
        "-2+3|'-2+3",
        "` =A1`|' =A1",
        "a;=A1|a;'=A1",
        "-45|-45",
        "-1.5e-3|-1.5e-3",
        "qam-64 + bps|qam-64 + bps",
        "a,\"b\"|\"a,\"\"b\"\"\""
      })
  void namesStayTextInASpreadsheet(String name, String cell) throws IOException {
    String row = written(run(List.of(), withBmi(name)), "results.csv").lines().toList().get(1);
    assertEquals(cell + ",bmi,4,3,5,1000", row);
  }

  @Test
  void jsonHoldsTheSetupAndWhatWentWrong() throws IOException {
    JsonObject json = json(SampleRuns.comparison());
    assertEquals(1, json.get("format").getAsInt());
    assertFalse(json.get("complete").getAsBoolean());
    assertEquals(Long.MAX_VALUE, json.getAsJsonObject("scenario").get("seed").getAsLong());
    assertEquals(
        "{'type':'local','threads':2,'vector':true}", compact(json.getAsJsonObject("engine")));
    assertEquals(
        "{'simulate_seconds':38.2,'train_seconds':214}", compact(json.getAsJsonObject("timing")));
    assertEquals("c0ffee42".repeat(8), first(json, "plugins").get("hash").getAsString());
    assertEquals("tikhonov", first(json, "failures").get("variant").getAsString());
    assertEquals(6.5, first(json, "constraints").get("max").getAsDouble());
  }

  @Test
  void jsonHasWholeCountsAndNullForInfinity() throws IOException {
    Point point =
        point(
            List.of(at(10)),
            reading("ber", Runs.BER, new Estimate(0.25, Double.NaN, 1 / 0.0, 40_000_000_000L)));
    JsonObject json = json(run(List.of(Runs.ebn0(10)), variant("a", List.of(point))));
    assertEquals(
        "{'coordinates':{'ebn0':10},'frames':40,'metrics':{'ber':{'value':0.25,'low':null,"
            + "'high':null,'samples':40000000000,'unit':'','sums':[10000000000,40000000000],"
            + "'differences':[]}}}",
        compact(first(first(json, "variants"), "points")));
  }

  @Test
  void writingAgainLeavesOnlyTheFiveFiles() throws IOException {
    Path fresh = folder.resolve("results/run");
    new OutputFolder().write(run(List.of()), fresh);
    Path report = new OutputFolder().write(SampleRuns.textbook(), fresh);
    assertTrue(Files.readString(report).contains("ber-theory"));
    try (Stream<Path> files = Files.list(fresh)) {
      assertEquals(
          List.of("differences.csv", "report.html", "results.csv", "results.json", "summary.csv"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  private static VariantResult withBmi(String name, Difference... differences) {
    return variant(
        name, List.of(point(List.of(), reading("bmi", Runs.BMI, about(4, 1), differences))));
  }

  private static JsonObject first(JsonObject json, String array) {
    return json.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  private static String compact(JsonObject json) {
    return json.toString().replace('"', '\'');
  }

  private JsonObject json(Results results) throws IOException {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(written(results, "results.json"), JsonObject.class);
  }

  private String written(Results results, String file) throws IOException {
    new OutputFolder().write(results, folder);
    return Files.readString(folder.resolve(file));
  }
}
