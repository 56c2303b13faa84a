package org.waveloom.cli;

import java.util.concurrent.Callable;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.ScenarioSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code waveloom schema}. */
@Command(
    name = "schema",
    description = "Prints the JSON Schema of scenarios, for an editor.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {"  waveloom schema > waveloom.schema.json"})
final class SchemaCommand implements Callable<Integer> {
  @Mixin final PluginOptions pluginOptions = new PluginOptions();

  private final Host host;

  SchemaCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() {
    try (Plugins plugins = pluginOptions.install(host, host.terminal().err()::println)) {
      host.terminal().out().println(ScenarioSchema.json(plugins.catalog()));
    }
    return ExitStatus.DONE;
  }
}
