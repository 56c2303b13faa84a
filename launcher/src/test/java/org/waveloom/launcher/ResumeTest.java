package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.ServiceRegistration;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Channel;
import org.waveloom.api.chain.ChannelPlugin;
import org.waveloom.api.parameter.NoParameters;

/** A resumed run equals one that was asked for the same from the start. */
@Timeout(120)
class ResumeTest {
  private static final String SCENARIO =
      """
      link: {modulation: {type: file, path: points.csv}, frame: 200, channel: [counter, awgn]}
      variants:
        exact: {}
        quick: {demapper: max-log}
      sweep: {snr: [7, 11]}
      metrics: [ber, bmi, papr]
      stop: {errors: 40, frames: 131}
      """;

  private final Counter counter = new Counter();
  private ServiceRegistration<?> registration;
  private Waveloom waveloom;

  /** Counts the frames that are computed. */
  @Type("counter")
  public static final class Counter implements ChannelPlugin<NoParameters> {
    final AtomicInteger frames = new AtomicInteger();

    @Override
    public Channel create(NoParameters none, Wiring link) {
      return (signal, frame) -> {
        frames.incrementAndGet();
        return signal;
      };
    }
  }

  @BeforeEach
  void install(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
    waveloom.write("link.yaml", SCENARIO);
    waveloom.write("points.csv", "i,q\n1,1\n1,-1\n-1,1\n-1,-1\n");
    registration =
        Waveloom.PLATFORM.context().registerService(ChannelPlugin.class.getName(), counter, null);
  }

  @AfterEach
  void uninstall() {
    registration.unregister();
  }

  private Outcome runIn(String out, String... options) {
    counter.frames.set(0);
    return waveloom.runInto(waveloom.folder().resolve(out), "link.yaml", options);
  }

  private static void assertSame(Outcome expected, Outcome actual) {
    for (String file : List.of("results.csv", "differences.csv")) {
      assertEquals(expected.succeeds().read(file), actual.succeeds().read(file));
    }
  }

  @Test
  void aFinishedRunComputesNothingAndKeepsItsPlots() {
    Outcome fresh = runIn("fresh");
    runIn("run");
    assertSame(fresh, runIn("run", "--resume"));
    assertEquals(0, counter.frames.get());
    assertTrue(runIn("run", "--resume").read("report.html").contains("Received symbols"));
  }

  @Test
  void aHigherLimitComputesOnlyTheNewFramesAndTheBatchThatWasCutShort() {
    waveloom.write("link.yaml", SCENARIO.replace("errors: 40, ", ""));
    runIn("run");
    Outcome resumed = runIn("run", "--resume", "--set=stop.frames=200");
    // The batch of frames 128 to 131 runs again, at each of two points.
    assertEquals(2 * (200 - 128), counter.frames.get());
    assertSame(runIn("fresh", "--set=stop.frames=200"), resumed);
  }

  @Test
  void moreErrorsPointsAndVariantsGiveTheCountsOfAFreshRun() {
    runIn("run");
    waveloom.write(
        "link.yaml",
        SCENARIO
            .replace("[7, 11]", "[5, 7, 11]")
            .replace("errors: 40, frames: 131", "errors: 90, frames: 500")
            .replace("sweep:", "  third: {demapper: {type: max-log}}\nsweep:"));
    assertSame(runIn("fresh"), runIn("run", "--resume", "--threads=3"));
  }

  @Test
  void stateIsCarriedIntoALongerTime() {
    waveloom.write(
        "link.yaml",
        "{link: {modulation: qam, channel: {type: drift, step: 0.1}}, sweep: {time: 0..4 step 2}, metrics: mse}");
    TestPlugin.with(
        new TimeTest.Drift(),
        () -> {
          runIn("run");
          String longer = "--set=sweep.time=0..10 step 2";
          assertSame(runIn("fresh", longer), runIn("run", "--resume", longer));
        });
  }

  @Test
  void aChangeIsRefusedByNameAndCostsNothing() {
    String before = runIn("run").succeeds().read("results.csv");
    runIn("run", "--resume", "--set=variants.quick.demapper=awgn")
        .exits(2, "in quick, link.demapper was max-log, and is now awgn");
    runIn("run", "--resume", "--set=seed=2").exits(2, "seed was 1, and is now 2");
    runIn("run", "--resume", "--set=sweep.snr=7", "--set=stop.frames=9")
        .exits(2, "the point \"snr=11\" is gone", "stop.frames was 131, and is now lower");
    Path points = waveloom.write("points.csv", "i,q\n1,1\n1,-1\n-1,1\n-2,-1\n");
    runIn("run", "--resume").exits(2, "the file " + points.getFileName() + " has changed");
    assertEquals(
        before, runIn("run").exits(2, "--overwrite or, to run on, --resume").read("results.csv"));
  }

  @Test
  void anotherLenderIsRefused() {
    String scenario =
        """
        link: {modulation: qam, frame: 64, channel: awgn, demapper: {type: neural, hidden: [4]}}
        variants:
          poor: {train: {steps: 2}}
          good: {train: {steps: 9}}
          user: {demapper: {from: poor}}
        sweep: {snr: 9}
        stop: {frames: 1}
        """;
    waveloom.write("link.yaml", scenario);
    runIn("run").succeeds();
    runIn("run", "--resume").succeeds();
    waveloom.write("link.yaml", scenario.replace("from: poor", "from: good"));
    runIn("run", "--resume").exits(2, "in user, link.demapper.from was poor, and is now good");
  }

  @Test
  void anEditedPluginIsRefused() throws IOException {
    waveloom.command("new", "demapper", "mine").succeeds();
    String mine = "--set=variants.quick.demapper=mine";
    runIn("run", mine).succeeds();
    runIn("run", "--resume", mine).succeeds();
    Path source = waveloom.folder().resolve("plugins/Mine.java");
    Files.writeString(source, Files.readString(source).replace("@Doc(\"", "@Doc(\"New. "));
    runIn("run", "--resume", mine).exits(2, "the code of demapper \"mine\" has changed");
  }

  @Test
  void withoutAFolderTheScenariosLatestRunGoesOn() {
    Outcome first = waveloom.command("run", "link.yaml", "--resume").exits(0, "a new one starts");
    Outcome second = waveloom.command("run", "link.yaml", "--resume").exits(0, "Resuming");
    assertEquals(first.out(), second.out());
  }

  @Test
  void aDamagedCheckpointIsNeverRead() throws IOException {
    Path ledger = runIn("run").folder().resolve("checkpoint/ledger");
    byte[] bytes = Files.readAllBytes(ledger);
    bytes[bytes.length / 2] ^= 1;
    Files.write(ledger, bytes);
    runIn("run", "--resume").exits(2, "ledger: this checkpoint is damaged");
    runIn("run", "--overwrite").succeeds();
    Files.write(ledger.resolveSibling("spool"), new byte[1]);
    runIn("run", "--resume").exits(2, "spool: this checkpoint is damaged");
  }

  @Test
  void twoRunsCannotShareAFolderAndAnInterruptedOneGoesOn() throws Exception {
    String endless = "--set=stop={frames: 1e12}";
    CompletableFuture<Outcome> first = new CompletableFuture<>();
    Thread running = new Thread(() -> first.complete(runIn("run", endless)));
    running.start();
    while (counter.frames.get() < 1000) {
      Thread.sleep(10);
    }
    runIn("run", "--overwrite").exits(2, "another run is writing to this folder");
    running.interrupt();
    double counted =
        first.get().exits(130, "--resume").rows("results.csv").get(0).number("samples");

    CompletableFuture<Outcome> second = new CompletableFuture<>();
    counter.frames.set(0);
    running = new Thread(() -> second.complete(runIn("run", "--resume", endless)));
    running.start();
    while (counter.frames.get() == 0) {
      Thread.sleep(1);
    }
    running.interrupt();
    assertTrue(second.get().exits(130).rows("results.csv").get(0).number("samples") >= counted);
  }
}
