package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.testing.SharedData;

class InspectTest {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?(e[-+]?\\d+)?");
  private static final Pattern FIGURE = Pattern.compile("([\\w.]+)=(\\S+)");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> usersFilesGiveTheirKnownFiguresAndWorkInAScenario() throws IOException {
    return Files.readAllLines(SharedData.file("userfiles/EXPECTED.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0], () -> check(row[0].split(" \\+ "), row[1], row[2])));
  }

  private void check(String[] names, String kind, String figures) {
    String file = SharedData.file("userfiles/" + names[0]).toString();
    List<String> arguments = new ArrayList<>(List.of("inspect", file));
    String settings = "path: '" + file + "'";
    if (names.length > 1 && kind.equals("constellation")) {
      String labels = SharedData.file("userfiles/" + names[1]).toString();
      arguments.addAll(List.of("--labels", labels));
      settings += ", labels: '" + labels + "'";
    }
    assertFigures(
        "kind=" + kind + " " + figures,
        new Waveloom(folder).command(arguments.toArray(String[]::new)).succeeds().out());
    String qpsk = "modulation: {type: qam, order: 4}, ";
    String slots =
        switch (kind) {
          case "constellation" -> "modulation: {type: file, " + settings + "}";
          case "symbols" -> "modulation: {type: file, distinct: true, " + settings + "}";
          case "phase_noise" ->
              qpsk + "channel: {type: phase-noise, model: {type: measured, " + settings + "}}";
          case "taps" ->
              qpsk
                  + "shaping: {type: fir, oversampling: 4, "
                  + (file.endsWith(".ftr") ? "column: 1, " : "")
                  + settings
                  + "}";
          case "parity_check" -> qpsk + "code: {type: ldpc-file, " + settings + "}";
          default -> "";
        };
    if (!slots.isEmpty()) {
      new Waveloom(folder)
          .runText("link: {symbol-rate: 1 GBd, carrier: 1 GHz, " + slots + "}\nstop: {frames: 1}")
          .succeeds();
    }
  }

  /** The figures stand in the order of the output where a name repeats, and are rounded. */
  private static void assertFigures(String figures, String out) {
    Map<String, Integer> seen = new HashMap<>();
    for (Matcher figure = FIGURE.matcher(figures); figure.find(); ) {
      String name = figure.group(1).replace("published_snr_db", "snr_db_at_gmi_0.8m");
      List<String> values =
          Pattern.compile("(?m)^ *" + name + "  +(.*)")
              .matcher(out)
              .results()
              .map(line -> line.group(1))
              .toList();
      String value = values.get(seen.merge(figure.group(1), 1, Integer::sum) - 1);
      if (!NUMBER.matcher(figure.group(2)).lookingAt()) {
        assertEquals(figure.group(2), value, name);
        continue;
      }
      double[] expected = numbers(figure.group(2));
      double[] found = numbers(value);
      for (int i = 0; i < expected.length; i++) {
        double tolerance =
            name.startsWith("snr")
                ? 0.01
                : name.matches("\\w+_(db|deg|10kHz|power)")
                    ? 1e-4 * Math.abs(expected[i])
                    : 1e-5 * Math.abs(expected[i]);
        assertEquals(expected[i], found[i], tolerance, name);
      }
    }
  }

  private static double[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  @Test
  void jsonHasTheKindAndTheFigures() {
    Waveloom waveloom = new Waveloom(folder);
    waveloom.write("points", "1+1j\n1-1j\n-1+1j\n-1-1j");
    Outcome outcome = waveloom.command("inspect", "points", "--json").exits(0, "--as taps");
    for (String member :
        List.of(
            "\"kind\": \"constellation\"", "\"points\": 4", "\"bits\": 2", "\"papr_db\": 0.0")) {
      assertTrue(outcome.out().contains(member), outcome.out());
    }
    assertFigures(
        "kind=taps taps=4 energy=8",
        waveloom.command("inspect", "points", "--as", "taps").succeeds().out());
    waveloom.command("inspect", "points", "--as", "tabs").exits(2, "Did you mean \"taps\"?");
    waveloom.command("inspect", "points", "--as", "taps", "--trace", "1").exits(2, "no effect");
    waveloom.command("inspect", "missing").exits(2, "no such file");
  }

  @Test
  void aScenarioAndItsModelsAreDescribedAndNoTwoModelsShareAFolderOnWindows() throws IOException {
    Waveloom waveloom = new Waveloom(folder);
    Outcome run =
        waveloom
            .runText(
                """
                link: {frame: 64, modulation: {type: learned, init: {type: qam, order: 4}}, channel: awgn}
                variants: {con: {}, Ab: {}, ab: {}, Free: {}, ../x: {}}
                train: {steps: 1, batch: 1}
                sweep: {snr: 5}
                stop: {frames: 1}
                """)
            .succeeds();
    Path models = run.folder().resolve("models");
    try (Stream<Path> folders = Files.list(models)) {
      assertEquals(
          Set.of("%63on", "%41b", "ab", "Free", "%2E.%2Fx"),
          folders.map(each -> each.getFileName().toString()).collect(Collectors.toSet()));
    }
    assertFigures(
        "kind=scenario points=1", waveloom.command("inspect", "link.yaml").succeeds().out());
    assertFigures(
        "kind=model points=4 format=1",
        waveloom.command("inspect", models.resolve("ab").toString()).succeeds().out());
    assertTrue(waveloom.command("inspect", run.folder().toString()).out().contains("models/Free"));
  }
}
