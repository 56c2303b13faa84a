package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Simulation;
import org.waveloom.api.tool.Simulations;
import org.waveloom.testing.SharedData;

/** Waveloom within a Java program, and its output within a Python script. */
class EmbeddingTest {
  private static final Path EXAMPLES = SharedData.checkout().resolve("examples");

  @TempDir Path folder;

  @Test
  void theJavaExamplePrintsTheTextbookErrorRatesOfQpsk() throws Exception {
    Launch launch = new Launch(folder);
    List<String> command =
        List.of(
            Launch.JAVA,
            "--add-modules=jdk.incubator.vector",
            "-cp",
            Waveloom.HOME + "/lib/*",
            EXAMPLES.resolve("embed/Embed.java").toString());
    List<String> lines = launch.finish(launch.start(command), "").succeeds().out().lines().toList();
    assertEquals(3, lines.size());
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      double theory = Erf.erfc(Math.pow(10, Double.parseDouble(words[0]) / 20)) / 2;
      double bits = Double.parseDouble(words[words.length - 2]);
      assertEquals(theory, Double.parseDouble(words[3]), 4 * Math.sqrt(theory / bits), line);
    }
  }

  @Test
  void aMistakeIsThrownWithItsPlace() {
    var context = Waveloom.PLATFORM.context();
    Simulation simulation =
        context.getService(context.getServiceReference(Simulations.class)).load("awgn");
    SetupException mistake =
        assertThrows(SetupException.class, () -> simulation.set("sweep.ebn0", "high").run());
    assertTrue(mistake.getMessage().contains("sweep.ebn0=high"), mistake.getMessage());
  }

  @Test
  void thePythonExampleReadsTheResultsAndEvaluatesTheLearnedNetwork() throws Exception {
    Outcome run =
        new Waveloom(folder)
            .runText(
                """
                link:
                  modulation: {type: learned, init: {type: qam, order: 16}}
                  channel: awgn
                  demapper: {type: neural, hidden: [16, 16]}
                train: {steps: 100, warm-up: 1000, batch: 256 symbols}
                sweep: {snr: 15}
                metrics: bmi
                stop: {frames: 10}
                """)
            .succeeds();
    Launch launch = new Launch(folder);
    Process python;
    try {
      python = launch.start(List.of("python3", EXAMPLES + "/read_run.py", run.folder().toString()));
    } catch (IOException missing) {
      python = abort("python3 is not installed");
    }
    String printed = launch.finish(python, "").succeeds().out();
    assertTrue(
        printed.contains("default, snr 15: bmi " + run.result("bmi").text("value")), printed);
    assertTrue(printed.contains("16 points of mean power 1.000"), printed);
    assertTrue(printed.contains("gives 16 of them their own label"), printed);
  }
}
