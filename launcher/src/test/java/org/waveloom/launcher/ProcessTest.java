package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows: the launcher's options, its JVM, and signals. */
@Timeout(180)
class ProcessTest {
  @TempDir Path folder;

  private Process start(List<String> jvm, String... arguments) throws IOException {
    return new Launch(folder).start(jvm, arguments);
  }

  private Outcome finish(Process process, String out) throws IOException, InterruptedException {
    return new Launch(folder).finish(process, out);
  }

  @Test
  void withoutTheVectorModuleTheTwinsGiveTheSameCountsAndSaySo() throws Exception {
    Files.writeString(
        folder.resolve("link.yaml"),
        """
        link: {code: nr-ldpc, modulation: dvb-apsk, shaping: rrc, channel: awgn, frame: 500}
        sweep: {snr: 11.5}
        metrics: [ber, raw-ber, bmi]
        stop: {frames: 20}
        """);
    Outcome vector = finish(start(List.of(), "run", "link.yaml", "--out", "vector"), "vector");
    assertFalse(vector.succeeds().err().contains("WARNING"));
    assertTrue(vector.read("results.json").contains("\"vector\": true"));
    List<String> bare =
        List.of("--limit-modules", "java.se,jdk.unsupported", "-Dwaveloom.vector=false");
    Outcome scalar = finish(start(bare, "run", "link.yaml", "--out", "scalar"), "scalar");
    assertEquals(vector.read("results.csv"), scalar.exits(0, "scalar loops").read("results.csv"));
  }

  @Test
  void narrowerVectorsGiveTheSameCountsAndTheSameModel() throws Exception {
    Files.writeString(
        folder.resolve("link.yaml"),
        """
        link:
          frame: 672
          modulation: {type: learned, init: {type: qam, order: 16}}
          shaping: dft-s-ofdm
          channel: [saleh, awgn]
          demapper: {type: neural, hidden: [20]}
        train: {steps: 3, batch: 1}
        sweep: {snr: 10}
        metrics: [ber, bmi, papr]
        stop: {frames: 2}
        """);
    Outcome wide = finish(start(List.of(), "run", "link.yaml", "--out", "wide"), "wide");
    List<String> fourLanes = List.of("-XX:MaxVectorSize=16");
    Outcome narrow = finish(start(fourLanes, "run", "link.yaml", "--out", "narrow"), "narrow");
    for (String file : List.of("results.csv", "models/default/constellation.csv")) {
      assertEquals(wide.succeeds().read(file), narrow.succeeds().read(file));
    }
  }

  @Test
  void onlyTheNamedFeaturesStart() throws Exception {
    finish(start(List.of(), "validate", "subthz-120", "--features", "core"), "")
        .exits(2, "\"ptrs\" is not installed");
    finish(start(List.of(), "validate", "subthz-120", "--features=subthz"), "").succeeds();
    finish(start(List.of(), "plugins", "--features", "cor"), "")
        .exits(2, "Choose from: backhaul, cluster, core");
  }

  @Test
  void aSignalEndsTheRunAndLeavesWhatItHasCounted() throws Exception {
    Process process =
        start(
            List.of(),
            "run",
            "awgn",
            "--out=part",
            "--set=sweep.ebn0=4",
            "--set=stop={frames: 1e12}");
    assumeTrue(process.supportsNormalTermination());
    Pattern counted = Pattern.compile(": [1-9]\\d* frames");
    while (!counted.matcher(Files.readString(folder.resolve("stderr"))).find()
        && process.isAlive()) {
      Thread.sleep(100);
    }
    process.destroy();
    Outcome run = finish(process, "part");
    assertTrue(run.result("qpsk", "ber").number("samples") > 0);
    assertTrue(run.read("results.json").contains("\"complete\": false"));
  }
}
