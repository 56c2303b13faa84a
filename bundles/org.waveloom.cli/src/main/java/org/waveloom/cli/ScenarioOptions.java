package org.waveloom.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.waveloom.engine.Plan;
import org.waveloom.engine.tool.Host;
import org.waveloom.scenario.Source;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scenario as the command line names and changes it. */
final class ScenarioOptions {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file, or a built-in scenario's name.")
  String name = "";

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Sets a YAML value, as in --set link.demapper=max-log. May be repeated.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--hang-limit",
      paramLabel = "SECONDS",
      description = "Fails a variant whose plugin takes longer over one call; by default 30.")
  double hangLimit = Plan.HANG_SECONDS;

  Source source(Host host) {
    return host.source(name, overrides);
  }

  Duration hangLimit() {
    return Host.hangLimit(hangLimit);
  }
}
