package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A run that is killed, or finds the disk full, ends as if nothing had happened. */
@Tag("long")
@Timeout(600)
class KillTest {
  private static final int KILLS = 20;

  private Launch launch;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    launch = new Launch(folder);
    Files.writeString(
        folder.resolve("link.yaml"),
        """
        link: {modulation: {type: qam, order: 16}, channel: awgn}
        variants:
          fixed: {}
          learned:
            modulation: {type: learned, init: {type: qam, order: 16}}
            demapper: {type: neural, hidden: [16]}
        train: {constraints: [{type: papr, max: 3 dB}], steps: 900, warm-up: 300, batch: 2}
        sweep: {snr: [14, 18, 22]}
        metrics: [ber, bmi, papr]
        stop: {errors: 1500, frames: 9001}
        """);
  }

  private Process resume(String out) throws IOException {
    return launch.start(List.of(), "run", "link.yaml", "--resume", "--out", out);
  }

  @Test
  void twentyKillsAtRandomTimesChangeNoByte() throws Exception {
    long start = System.nanoTime();
    Outcome undisturbed = launch.finish(resume("whole"), "whole").succeeds();
    long duration = System.nanoTime() - start;
    Random random = new Random(1);
    int kills = 0;
    for (int run = 0; kills < KILLS; run++) {
      String out = "killed" + run;
      Process process = resume(out);
      while (kills < KILLS
          && !process.waitFor(random.nextLong(duration * 2 / 3), TimeUnit.NANOSECONDS)) {
        process.destroyForcibly().waitFor();
        kills++;
        process = resume(out);
      }
      launch.finish(process, out).succeeds().equalsByteForByte(undisturbed);
    }
  }

  @Test
  void aFullDiskEndsTheRunAndLeavesItsCheckpointWhole() throws Exception {
    assumeTrue(mayMount(), "a small disk needs unshare, and the right to mount within it");
    // The disk fills once training has left a checkpoint; the folder is then copied off it.
    String script =
        """
        mkdir disk && mount -t tmpfs -o size=8m none disk || exit 9
        "$@" & until ls disk/out/checkpoint/model-* >/dev/null 2>&1; do sleep 0.1; done
        while kill -0 $! 2>/dev/null; do cat /dev/zero >>disk/filler 2>/dev/null; sleep 0.01; done
        wait $!; status=$?; cp -r disk/out moved; exit $status
        """;
    List<String> command = new ArrayList<>(List.of("unshare", "-rm", "sh", "-c", script, "sh"));
    command.addAll(Launch.command(List.of(), "run", "link.yaml", "--out", "disk/out"));
    Outcome full = launch.finish(launch.start(command), "moved");
    full.exits(1, "No space left on device", "--resume");
    assertTrue(Files.exists(full.folder().resolve("checkpoint/ledger")));
    assertEquals(1, full.err().lines().filter(line -> line.contains("No space")).count());
    Outcome undisturbed = launch.finish(resume("whole"), "whole").succeeds();
    launch.finish(resume("moved"), "moved").succeeds().equalsByteForByte(undisturbed);
  }

  private boolean mayMount() throws InterruptedException {
    try {
      List<String> trial = List.of("unshare", "-rm", "mount", "-t", "tmpfs", "none", ".");
      return launch.start(trial).waitFor() == 0;
    } catch (IOException missing) {
      return false;
    }
  }
}
