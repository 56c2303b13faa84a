package org.waveloom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.text.Spelling;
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
  double hangLimit = 30;

  Source source(Host host) {
    Path file = host.resolve(name);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return new Source(file, name, overrides, host.terminal().folder());
    }
    Map<String, Path> builtIns = host.builtIns();
    Path builtIn = builtIns.get(name);
    if (builtIn == null) {
      throw new SetupException(
          "%s: there is no such file, and no such built-in scenario. %s"
              .formatted(name, Spelling.remedy(name, builtIns.keySet())));
    }
    return new Source(builtIn, name, overrides, host.terminal().folder());
  }

  Duration hangLimit() {
    if (!(hangLimit > 0 && hangLimit <= 1e9)) {
      throw new SetupException("--hang-limit must be a number of seconds above 0.");
    }
    return Duration.ofMillis((long) (1000 * hangLimit));
  }
}
