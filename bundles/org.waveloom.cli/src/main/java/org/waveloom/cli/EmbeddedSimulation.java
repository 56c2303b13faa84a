package org.waveloom.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Findings;
import org.waveloom.api.tool.Simulation;
import org.waveloom.engine.Plan;
import org.waveloom.engine.Run;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.text.ScenarioException;

/** The options of {@code run}, set by calls and not by arguments. */
final class EmbeddedSimulation implements Simulation {
  private final Host host;
  private final ResultWriter writer;
  private final ScenarioOptions scenario = new ScenarioOptions();
  private final FolderOptions output = new FolderOptions();
  private final PluginOptions pluginOptions = new PluginOptions();
  private int threads = Runtime.getRuntime().availableProcessors();
  private Consumer<String> notices;

  EmbeddedSimulation(Host host, ResultWriter writer, String name) {
    this.host = host;
    this.writer = writer;
    scenario.name = name;
    notices = host.terminal().err()::println;
  }

  @Override
  public Simulation set(String path, String value) {
    scenario.overrides.add(path + "=" + value);
    return this;
  }

  @Override
  public Simulation into(Path folder) {
    output.out = folder.toString();
    return this;
  }

  @Override
  public Simulation resume() {
    output.resume = true;
    return this;
  }

  @Override
  public Simulation threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads is " + count + ", but must be 1 or more");
    }
    threads = count;
    return this;
  }

  @Override
  public Simulation plugins(Path folder) {
    pluginOptions.folder = folder.toString();
    return this;
  }

  @Override
  public Simulation notices(Consumer<String> reader) {
    notices = reader;
    return this;
  }

  @Override
  public Findings run() throws IOException, InterruptedException {
    try (Plugins plugins = pluginOptions.install(host, notices)) {
      Plan plan = Plan.check(scenario.source(host), plugins.catalog(), scenario.hangLimit());
      Path folder = output.folder(host, plan.scenario().name(), notices);
      Run.Options options =
          new Run.Options(
              threads, folder, scenario.hangLimit(), notices, output.resume, Optional.empty());
      try (Run run = new Run(plan, options)) {
        return complete(run);
      }
    } catch (ScenarioException mistakes) {
      throw new SetupException(String.valueOf(mistakes.getMessage()));
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private Findings complete(Run run) throws IOException, InterruptedException {
    try {
      boolean done = false;
      while (!done) {
        done = run.await();
      }
    } catch (InterruptedException stopped) {
      run.interrupt();
      writer.write(run.results(), run.folder());
      throw stopped;
    }
    Results results = run.results();
    writer.write(results, run.folder());
    return PlainFindings.of(results, run.folder());
  }
}
