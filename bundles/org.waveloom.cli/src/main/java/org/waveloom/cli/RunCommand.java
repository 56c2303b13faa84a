package org.waveloom.cli;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.Plan;
import org.waveloom.engine.Run;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.scenario.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waveloom run}. */
@Command(
    name = "run",
    description = "Trains and sweeps a scenario, and writes tables and a report.")
final class RunCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 4096;

  @Mixin final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin final PluginOptions pluginOptions = new PluginOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The output folder; by default a new one under results/.")
  @Nullable String out;

  @Option(names = "--overwrite", description = "Replaces results that the output folder holds.")
  boolean overwrite;

  @Option(names = "--threads", paramLabel = "N", description = "Workers; by default one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--watch",
      description = "Follows changes to the scenario and the plugins folder until Ctrl-C.")
  boolean watch;

  private final Host host;
  private final ResultWriter writer;

  RunCommand(Host host, ResultWriter writer) {
    this.host = host;
    this.writer = writer;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new SetupException(
          "--threads is " + threads + ", but must be 1 to " + MOST_THREADS + ".");
    }
    Source source = scenario.source(host);
    ProgressLine progress = new ProgressLine(host.terminal());
    try (Plugins plugins = pluginOptions.install(host, progress::announce);
        Run run = start(source, plugins, progress)) {
      int status = ExitStatus.DONE;
      try {
        if (watch) {
          new Watch(run, source, plugins, writer, progress).follow();
        }
        while (!run.await()) {
          progress.show(run::progress);
        }
      } catch (InterruptedException | ClosedByInterruptException stopped) {
        Thread.interrupted();
        run.interrupt();
        status = ExitStatus.INTERRUPTED;
      }
      progress.clear();
      return Math.max(status, finish(run));
    }
  }

  private Run start(Source source, Plugins plugins, ProgressLine progress)
      throws InterruptedException {
    Plan plan = Plan.check(source, plugins.catalog(), scenario.hangLimit());
    Path folder =
        out == null
            ? OutputFolders.fresh(host.resolve("results"), plan.scenario().name())
            : OutputFolders.named(host.resolve(out), overwrite);
    return new Run(
        plan, new Run.Options(threads, folder, scenario.hangLimit(), progress::announce));
  }

  private int finish(Run run) throws IOException {
    Results results = run.results();
    ResultTables.of(results).forEach(table -> table.print(host.terminal().out()));
    results.notices().stream().skip(run.announcedNotices()).forEach(host.terminal().err()::println);
    boolean failed = false;
    for (VariantResult variant : results.variants()) {
      failed |= variant.failure().isPresent();
      for (VariantResult.Limit limit : variant.limits()) {
        if (!limit.met()) {
          failed = true;
          host.terminal().err().println(ResultTables.unmet(limit));
        }
      }
    }
    host.terminal().out().println(write(results, run.folder()));
    if (run.hasMistake()) {
      return ExitStatus.MISTAKE;
    }
    return failed ? ExitStatus.FAILED : ExitStatus.DONE;
  }

  /** A Ctrl-C that comes during the last write must not cost the results. */
  private Path write(Results results, Path folder) throws IOException {
    try {
      return writer.write(results, folder);
    } catch (ClosedByInterruptException late) {
      Thread.interrupted();
      return writer.write(results, folder);
    }
  }
}
