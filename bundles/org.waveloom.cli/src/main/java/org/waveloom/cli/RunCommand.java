package org.waveloom.cli;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.Plan;
import org.waveloom.engine.Run;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.tool.Cluster;
import org.waveloom.engine.tool.ClusterConnector;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code waveloom run}. */
@Command(
    name = "run",
    description = "Trains and sweeps a scenario, and writes tables and a report.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  waveloom run subthz-120 --set sweep.ebn0=10.5",
      "  waveloom run mine.yaml --watch",
      "  waveloom run mine.yaml --out floor --resume --set stop.frames=1e7",
      "  waveloom run mine.yaml --master 'local[*]'"
    })
final class RunCommand implements Callable<Integer> {
  @Mixin final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin final PluginOptions pluginOptions = new PluginOptions();

  @Mixin final FolderOptions output = new FolderOptions();

  @Option(names = "--threads", paramLabel = "N", description = "Workers; by default one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--watch",
      description = "Follows changes to the scenario and the plugins folder until Ctrl-C.")
  boolean watch;

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Runs on Apache Spark: local[*], or spark://HOST:PORT.")
  @Nullable String master;

  private final Host host;
  private final Optional<ClusterConnector> connector;
  private final ResultWriter writer;

  RunCommand(Host host, ResultWriter writer, Optional<ClusterConnector> connector) {
    this.connector = connector;
    this.host = host;
    this.writer = writer;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Host.requireThreads(threads);
    Source source = scenario.source(host);
    ProgressLine progress = new ProgressLine(host.terminal());
    try (Plugins plugins = pluginOptions.install(host, progress::announce);
        Run run = start(source, plugins, progress)) {
      int status = follow(run, source, plugins, progress);
      progress.clear();
      return Math.max(status, finish(run));
    }
  }

  /** The plan stays within this method, as it would keep replaced plugins from being unloaded. */
  private Run start(Source source, Plugins plugins, ProgressLine progress)
      throws IOException, InterruptedException {
    Plan plan = Plan.check(source, plugins.catalog(), scenario.hangLimit());
    Optional<String> url = masterUrl();
    Path folder = output.folder(host, plan.scenario().name(), progress::announce);
    Optional<Cluster> cluster =
        url.isEmpty()
            ? Optional.empty()
            : Optional.of(connector.orElseThrow().connect(url.get(), plan, progress::announce));
    try {
      return new Run(
          plan,
          new Run.Options(
              threads, folder, scenario.hangLimit(), progress::announce, output.resume, cluster));
    } catch (RuntimeException refused) {
      cluster.ifPresent(Cluster::close);
      throw refused;
    }
  }

  /** Returns the cluster to run on, if there is one that can be used. */
  private Optional<String> masterUrl() {
    Optional<String> url =
        Optional.ofNullable(master).or(() -> connector.flatMap(ClusterConnector::submittedTo));
    if (url.isPresent() && watch) {
      throw new SetupException(
          "--watch cannot swap plugins on a cluster: leave out --watch or --master.");
    }
    if (url.isPresent() && connector.isEmpty()) {
      throw new SetupException("--master needs the feature cluster: add it to --features.");
    }
    return url;
  }

  private int follow(Run run, Source source, Plugins plugins, ProgressLine progress)
      throws IOException, InterruptedException {
    try {
      if (watch) {
        new Watch(run, source, plugins, writer, progress).follow();
      }
      while (!run.await()) {
        progress.show(run::progress);
      }
      return ExitStatus.DONE;
    } catch (InterruptedException | ClosedByInterruptException stopped) {
      Thread.interrupted();
      run.interrupt();
      progress.announce("Interrupted. To go on, add: --resume --out " + run.folder());
      return ExitStatus.INTERRUPTED;
    }
  }

  private int finish(Run run) throws IOException {
    Results results = run.results();
    ResultTables.of(results).forEach(table -> table.print(host.terminal().out()));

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
