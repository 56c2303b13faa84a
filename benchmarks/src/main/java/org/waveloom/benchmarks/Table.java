package org.waveloom.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs each benchmark with scalar and then with vector loops, each in a JVM of its own. */
@Command(
    name = "benchmarks/run",
    description = "Times each vector loop and each system beside its scalar twin, on one thread.",
    footer = "%nExample: benchmarks/run --quick fft systems -XX:UseAVX=2")
public final class Table implements Callable<Integer> {
  private static final String ROW = "%-32s %12s %12s %8s%n";
  private static final int ITERATIONS = 3;
  private static final int THOROUGH = 5;

  @Parameters(
      paramLabel = "NAME|JVM-FLAG",
      description = "A regular expression for part of a name, or a flag such as -XX:UseAVX=2.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--quick", description = "Warms up and measures for a fifth of the time.")
  private boolean quick;

  @Option(
      names = "--seconds",
      description = "Prints only each name and its vector time in seconds.")
  private boolean plain;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  private Table() {}

  /** Runs the command. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Table())
            .setUnmatchedOptionsArePositionalParams(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws RunnerException {
    List<BenchmarkListEntry> chosen = all().stream().filter(this::isChosen).toList();
    if (chosen.isEmpty()) {
      System.err.println(
          "No benchmark matches. Choose from: " + all().stream().map(Table::name).toList());
      return CommandLine.ExitCode.USAGE;
    }
    if (!plain) {
      System.out.printf(Locale.ROOT, ROW, "benchmark", "scalar", "vector", "ratio");
    }
    for (BenchmarkListEntry benchmark : chosen) {
      print(benchmark);
    }
    return CommandLine.ExitCode.OK;
  }

  private static List<BenchmarkListEntry> all() {
    var silent = OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT);
    return List.copyOf(BenchmarkList.defaultList().getAll(silent, List.of()));
  }

  private static String name(BenchmarkListEntry benchmark) {
    return benchmark.getUsername().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1.");
  }

  private boolean isChosen(BenchmarkListEntry benchmark) {
    List<String> filters = words.stream().filter(word -> !word.startsWith("-")).toList();
    return Pattern.compile(String.join("|", filters), Pattern.CASE_INSENSITIVE)
        .matcher(name(benchmark))
        .find();
  }

  private void print(BenchmarkListEntry benchmark) throws RunnerException {
    if (plain) {
      System.out.println(name(benchmark) + " " + seconds(benchmark, true));
      return;
    }
    double scalar = seconds(benchmark, false);
    double vector = seconds(benchmark, true);
    String ratio = String.format(Locale.ROOT, "%.1f", scalar / vector);
    System.out.printf(Locale.ROOT, ROW, name(benchmark), shown(scalar), shown(vector), ratio);
  }

  /** Returns the median over the iterations. */
  private double seconds(BenchmarkListEntry benchmark, boolean vector) throws RunnerException {
    double[] times =
        run(options(benchmark, vector)).getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .mapToDouble(Table::seconds)
            .sorted()
            .toArray();
    return times[times.length / 2];
  }

  private static double seconds(IterationResult iteration) {
    Result<?> seconds = iteration.getSecondaryResults().get("seconds");
    Result<?> units = iteration.getSecondaryResults().get("units");
    return seconds != null && units != null
        ? seconds.getScore() / units.getScore()
        : iteration.getPrimaryResult().getScore();
  }

  /** Shows JMH's own account only if the benchmark fails. */
  private static RunResult run(Options options) throws RunnerException {
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    PrintStream log = new PrintStream(held, true, StandardCharsets.UTF_8);
    try {
      return new Runner(options, OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL))
          .runSingle();
    } catch (RunnerException failure) {
      System.err.print(held.toString(StandardCharsets.UTF_8));
      throw failure;
    }
  }

  private Options options(BenchmarkListEntry benchmark, boolean vector) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--add-modules=jdk.incubator.vector",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Dwaveloom.jobs=" + System.getProperty("waveloom.jobs"),
                "-Dwaveloom.vector=" + vector));
    words.stream().filter(word -> word.startsWith("-")).forEach(flags::add);
    int pace = quick ? 1 : THOROUGH;
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getUsername()) + "$")
        .jvmArgs(flags.toArray(String[]::new))
        .forks(1)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .warmupIterations(1)
        .warmupTime(scaled(benchmark.getWarmupTime().get(), pace))
        .measurementIterations(ITERATIONS)
        .measurementTime(scaled(benchmark.getMeasurementTime().get(), pace))
        .shouldFailOnError(true)
        .build();
  }

  private static TimeValue scaled(TimeValue time, int factor) {
    return TimeValue.milliseconds(factor * time.convertTo(TimeUnit.MILLISECONDS));
  }

  private static String shown(double seconds) {
    List<String> units = List.of("s ", "ms", "us", "ns");
    int unit = (int) Math.max(0, Math.min(units.size() - 1, Math.ceil(-Math.log10(seconds) / 3)));
    return String.format(Locale.ROOT, "%.2f %s", seconds * Math.pow(1000, unit), units.get(unit));
  }
}
