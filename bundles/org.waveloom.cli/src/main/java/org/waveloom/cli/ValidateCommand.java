package org.waveloom.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.waveloom.engine.Plan;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code waveloom validate}. */
@Command(
    name = "validate",
    description = "Reports every mistake in a scenario, and writes nothing.")
final class ValidateCommand implements Callable<Integer> {
  @Mixin final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin final PluginOptions pluginOptions = new PluginOptions();

  private final Host host;

  ValidateCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws InterruptedException {
    PrintStream err = host.terminal().err();
    Source source = scenario.source(host);
    try (Plugins plugins = pluginOptions.install(host, err::println)) {
      Plan plan = Plan.check(source, plugins.catalog(), scenario.hangLimit());
      plan.notices().forEach(err::println);
      plan.failures().forEach(err::println);
      if (!plan.failures().isEmpty()) {
        return ExitStatus.FAILED;
      }
      List<String> mistakes = plan.rehearse();
      if (!mistakes.isEmpty()) {
        mistakes.forEach(err::println);
        return ExitStatus.MISTAKE;
      }
      int points = plan.scenario().sweep().points().size();
      host.terminal()
          .out()
          .println(
              "%s is valid: %s at %s."
                  .formatted(
                      source.name(),
                      String.join(", ", plan.variantNames()),
                      points == 1 ? "1 point" : points + " points"));
    }
    return ExitStatus.DONE;
  }
}
