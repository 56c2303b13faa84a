package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** On Spark, a scenario with a user's plugin, a file and training gives the local bytes. */
@Timeout(900)
class ClusterTest {
  private static final String CACHE = "-Dwaveloom.cache=" + System.getProperty("waveloom.cache");

  private Waveloom waveloom;
  private Launch launch;

  @BeforeEach
  void write(@TempDir Path folder) {
    waveloom = new Waveloom(folder);
    launch = new Launch(folder);
    Path points = waveloom.write("data/points.csv", "i,q\n1,1\n1,-1\n-1,1\n-1,-1.5\n");
    waveloom.write(
        "link.yaml",
        """
        link: {modulation: {type: file, path: '%s'}, channel: awgn}
        variants:
          exact: {}
          own: {demapper: mine}
          learned: {demapper: {type: neural, hidden: [8]}}
        train: {steps: 200, batch: 2}
        sweep: {snr: [8, 12, 16]}
        metrics: [ber, bmi]
        stop: {errors: 300, frames: 1001}
        """
            .formatted(points));
    waveloom.command("new", "demapper", "mine").succeeds();
  }

  /** Returns Spark's folder, which the product fetches if it has not yet. */
  private Path spark() throws Exception {
    Path home =
        Optional.ofNullable(System.getenv("SPARK_HOME"))
            .map(Path::of)
            .orElse(Path.of(System.getProperty("waveloom.cache"), "spark-4.3.0"));
    if (!Files.exists(home.resolve("jars"))) {
      String[] arguments = {"run", "link.yaml", "--master=local[*]", "--out=first"};
      Outcome first =
          launch
              .finish(launch.start(List.of(CACHE), arguments), "first")
              .exits(0, "Fetching Apache Spark");
      first.equalsByteForByte(waveloom.run("link.yaml"));
      assertRanVectorLoops(first);
    }
    return home;
  }

  private static void assertRanVectorLoops(Outcome run) {
    engine(run)
        .getAsJsonArray("executors")
        .forEach(own -> assertTrue(own.getAsJsonObject().get("lanes").getAsInt() > 1));
  }

  private static JsonObject engine(Outcome run) {
    return JsonParser.parseString(run.read("results.json"))
        .getAsJsonObject()
        .getAsJsonObject("engine");
  }

  @Test
  @Tag("long")
  void twoWorkersGiveTheLocalBytesAlthoughAnExecutorIsKilled() throws Exception {
    String longer = "--set=stop.frames=60001";
    Outcome local = waveloom.run("link.yaml", longer).succeeds();
    try (SparkCluster cluster = new SparkCluster(spark(), launch.folder().resolve("spark"))) {
      String master = "--master=" + cluster.ready().url();
      Process driver =
          launch.start(List.of(CACHE), "run", "link.yaml", longer, master, "--out=far");
      Pattern counted = Pattern.compile(": [1-9]\\d* frames");
      while (driver.isAlive()
          && !counted.matcher(Files.readString(launch.folder().resolve("stderr"))).find()) {
        Thread.sleep(100);
      }
      assertEquals(2, cluster.executors().size());
      assertFalse(Files.exists(launch.folder().resolve("far/results.csv")));
      ProcessHandle victim = cluster.executors().get(0);
      assertTrue(victim.destroyForcibly());
      Outcome far = launch.finish(driver, "far").succeeds();
      far.equalsByteForByte(local);
      assertRanVectorLoops(far);
      assertEquals("spark", engine(far).get("type").getAsString());
      assertTrue(engine(far).getAsJsonArray("executors").size() >= 2);
    }
  }

  @Test
  @Tag("long")
  void sparkSubmitBringsItsOwnSparkAndMaster() throws Exception {
    List<String> command =
        List.of(
            Launch.JAVA,
            CACHE,
            "--add-modules=jdk.incubator.vector",
            "-cp",
            spark() + "/jars/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master=local[2]",
            Waveloom.HOME.resolve("lib/waveloom-launcher.jar").toString(),
            "run",
            "link.yaml",
            "--out=submitted");
    Outcome submitted = launch.finish(launch.start(command), "submitted");
    assertEquals(0, submitted.status(), submitted.err());
    submitted.equalsByteForByte(waveloom.run("link.yaml"));
    assertEquals("local[2]", engine(submitted).get("master").getAsString());
  }

  @Test
  void aMasterThatCannotWorkIsRefusedBeforeAnythingIsFetched() throws IOException {
    waveloom.run("link.yaml", "--master=locl").exits(2, "must be local[*]");
    waveloom.run("link.yaml", "--master=local", "--watch").exits(2, "--watch cannot");
    int port;
    try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = own.getLocalPort();
    }
    waveloom.run("link.yaml", "--master=spark://127.0.0.1:" + port).exits(2, "nothing answers");
  }

  @Test
  void aRefusedMasterLeavesNoFolder() {
    waveloom.command("run", "link.yaml", "--watch", "--master=local[1]").exits(2, "cannot swap");
    assertFalse(Files.exists(waveloom.folder().resolve("results")));
  }
}
