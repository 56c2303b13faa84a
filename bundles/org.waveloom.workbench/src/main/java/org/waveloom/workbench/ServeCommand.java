package org.waveloom.workbench;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.Plan;
import org.waveloom.engine.result.ResultViews;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.workbench.bench.Bench;
import org.waveloom.workbench.bench.RunSettings;
import org.waveloom.workbench.draft.Editor;
import org.waveloom.workbench.draft.Grounds;
import org.waveloom.workbench.http.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waveloom serve}. */
@Command(name = "serve", description = "Serves the workbench to a browser on this machine.")
final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65535;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A YAML file under this folder, or a built-in scenario's name.")
  @Nullable String scenario;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Sets a YAML value, as in --set link.demapper=max-log. May be repeated.")
  List<String> overrides = new ArrayList<>();

  @Option(names = "--port", paramLabel = "N", description = "By default 0, which picks a free one.")
  int port;

  @Option(names = "--threads", paramLabel = "N", description = "Workers; by default one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of .java and .jar plugins; by default ./plugins.")
  @Nullable String pluginFolder;

  @Option(
      names = "--hang-limit",
      paramLabel = "SECONDS",
      description = "Fails a variant whose plugin takes longer over one call; by default 30.")
  double hangLimit = Plan.HANG_SECONDS;

  private final Host host;
  private final ResultWriter writer;
  private final ResultViews views;

  ServeCommand(Host host, ResultWriter writer, ResultViews views) {
    this.host = host;
    this.writer = writer;
    this.views = views;
  }

  /** Serves until the thread is interrupted, and then leaves the results of what was running. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new SetupException("--port is " + port + ", but must be 0 to " + LAST_PORT + ".");
    }
    Host.requireThreads(threads);
    Duration patience = Host.hangLimit(hangLimit);
    PrintStream err = host.terminal().err();
    Grounds grounds = Grounds.of(host.terminal().folder());
    try (Plugins plugins = host.install(Optional.ofNullable(pluginFolder), host::say)) {
      Editor editor = new Editor(host, grounds, patience, plugins.catalog());
      editor.open(Optional.ofNullable(scenario), overrides);
      RunSettings settings = new RunSettings(grounds, threads, patience, writer, host::say);
      try (Bench bench = new Bench(editor, plugins, settings);
          Server server =
              Server.start(host.context(), port, Routes.of(host, grounds, editor, bench, views))) {
        err.println(
            "The workbench is ready. Open this link, and keep it to yourself. Ctrl-C ends it.");
        host.terminal().out().println(server.link());
        bench.attend();
        return ExitStatus.DONE;
      }
    }
  }
}
