package org.waveloom.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.Constellation;
import org.waveloom.api.Type;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Demapper;
import org.waveloom.api.chain.DemapperPlugin;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.chain.ModulationPlugin;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.MetricPlugin;
import org.waveloom.api.metric.Quantity;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.SharedData;

/**
 * A checkpoint of format 1, stored after 67 frames, still resumes. Its plugins are this test's own,
 * as those of a build would count as changed.
 */
class StoredCheckpointTest {
  private static final Path STORED =
      SharedData.checkout().resolve("launcher/src/test/resources/checkpoint-1");

  @Type("two")
  public static final class Two implements ModulationPlugin<NoParameters> {
    @Override
    public Modulation create(NoParameters none, Wiring link) {
      return () -> Constellation.of(new double[] {1, -1}, new double[2]);
    }
  }

  @Type("unused")
  public static final class Unused implements DemapperPlugin<NoParameters> {
    @Override
    public Demapper create(NoParameters none, Wiring link) {
      return (received, llrs) -> {};
    }
  }

  @Type("offset")
  public static final class Offset implements MetricPlugin<NoParameters> {
    final AtomicInteger frames = new AtomicInteger();

    @Override
    public Metric create(NoParameters none, Wiring link) {
      return new Metric() {
        @Override
        public Quantity quantity() {
          return Quantity.cost("Offset", "");
        }

        @Override
        public void measure(Trace trace, double[] sums) {
          frames.incrementAndGet();
          sums[0] += trace.received().re()[0] - trace.sent().re()[0];
          sums[1]++;
        }
      };
    }
  }

  @Test
  void itsCountsAndStateAreTakenUp(@TempDir Path folder) throws IOException {
    Path checkpoint = Files.createDirectories(folder.resolve("out/checkpoint"));
    for (String file : List.of("ledger", "spool")) {
      Files.copy(STORED.resolve(file), checkpoint.resolve(file));
    }
    Waveloom waveloom = new Waveloom(folder);
    waveloom.write(
        "link.yaml",
        """
        link: {modulation: two, frame: 4, channel: {type: drift, step: 1}, demapper: unused}
        metrics: offset
        stop: {frames: 100}
        """);
    Offset offset = new Offset();
    TestPlugin.with(
        List.of(new Two(), new Unused(), new TimeTest.Drift(), offset),
        () -> waveloom.command("run", "link.yaml", "--out=out", "--resume").succeeds());
    assertEquals(100 - 66, offset.frames.get());
    assertEquals(101 / 2.0, new Outcome(0, "", "", folder.resolve("out")).result("offset").value());
  }
}
