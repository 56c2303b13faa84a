package org.waveloom.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.waveloom.launcher.Simulator;

/**
 * A frame through each system's whole chain, and a training step. Each call runs a job, and counts
 * the time that the run itself reports, which leaves out reading the job and writing the report.
 */
@State(Scope.Thread)
@Warmup(time = 500, timeUnit = MILLISECONDS)
@Measurement(time = 200, timeUnit = MILLISECONDS)
public class SystemsBenchmark {
  private static final double SECONDS_A_RUN = 0.3;
  private static final int MOST_GROWTH = 30;
  private static final int MOST_WARM_UP_RUNS = 30;
  private static final double CALM_SHARE = 0.4;

  private final Simulator simulator = start();
  private long length = 1;
  private boolean warm;

  /** The time of a run of length 1, which holds what every run spends on starting and ending. */
  private double shortest;

  /** The frames or steps of an iteration, and the time that they took. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Work {
    public long units;
    public double seconds;
  }

  /** A file in jobs/, the setting that gives its length, and the timing that it reports. */
  private record Job(String name, String setting, String timing) {}

  private static Simulator start() {
    try {
      return Simulator.start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @TearDown
  public void close() throws IOException {
    simulator.close();
  }

  @Benchmark
  public void subThzFrame(Work work) throws Exception {
    frames("subthz-link", work);
  }

  @Benchmark
  public void subThzStep(Work work) throws Exception {
    steps("subthz-step", work);
  }

  @Benchmark
  public void opticalFrame(Work work) throws Exception {
    frames("optical-link", work);
  }

  @Benchmark
  public void opticalStep(Work work) throws Exception {
    steps("optical-step", work);
  }

  @Benchmark
  public void uplinkFrame(Work work) throws Exception {
    frames("fdss-link", work);
  }

  @Benchmark
  public void uplinkStep(Work work) throws Exception {
    steps("fdss-step", work);
  }

  @Benchmark
  public void backhaulFrame(Work work) throws Exception {
    frames("backhaul-link", work);
  }

  @Benchmark
  public void backhaulStep(Work work) throws Exception {
    steps("backhaul-step", work);
  }

  @Benchmark
  public void ringFrame(Work work) throws Exception {
    frames("ring-link", work);
  }

  @Benchmark
  public void ringStep(Work work) throws Exception {
    steps("ring-step", work);
  }

  private void frames(String job, Work work) throws IOException, InterruptedException {
    measure(new Job(job, "stop.frames", "simulate_seconds"), work);
  }

  private void steps(String job, Work work) throws IOException, InterruptedException {
    measure(new Job(job, "train.steps", "train_seconds"), work);
  }

  private void measure(Job job, Work work) throws IOException, InterruptedException {
    if (!warm) {
      warmUp(job);
      shortest = run(job, 1);
      warm = true;
    }
    count(job, work);
  }

  /**
   * Runs until the compilers have been mostly idle twice in a row, however long that takes here.
   */
  private void warmUp(Job job) throws IOException, InterruptedException {
    CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
    for (int runs = 0, calm = 0; calm < 2 && runs < MOST_WARM_UP_RUNS; runs++) {
      long compiled = compilers.getTotalCompilationTime();
      long start = System.nanoTime();
      count(job, new Work());
      double share =
          1e6 * (compilers.getTotalCompilationTime() - compiled) / (System.nanoTime() - start);
      calm = share < CALM_SHARE ? calm + 1 : 0;
    }
  }

  /** Also sizes the next run, since the twins' speeds lie far apart. */
  private void count(Job job, Work work) throws IOException, InterruptedException {
    double seconds = run(job, 1 + length) - shortest;
    work.units += length;
    work.seconds += seconds;
    length = (long) Math.ceil(length / Math.max(1.0 / MOST_GROWTH, seconds / SECONDS_A_RUN));
  }

  private double run(Job job, long units) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("waveloom-benchmark");
    try {
      simulator
          .load(Path.of(System.getProperty("waveloom.jobs"), job.name() + ".yaml").toString())
          .set(job.setting(), Long.toString(units))
          .threads(1)
          .notices(notice -> {})
          .into(folder)
          .run();
      return JsonParser.parseString(Files.readString(folder.resolve("results.json")))
          .getAsJsonObject()
          .getAsJsonObject("timing")
          .get(job.timing())
          .getAsDouble();
    } finally {
      delete(folder);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
