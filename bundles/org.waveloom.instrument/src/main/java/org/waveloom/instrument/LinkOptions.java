package org.waveloom.instrument;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveloom.engine.Plan;
import org.waveloom.engine.Testbed;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.Source;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The link that a command puts on the testbed. */
final class LinkOptions {
  private static final Duration WIRING_LIMIT = Duration.ofSeconds(Plan.HANG_SECONDS);

  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A YAML file, or a built-in scenario's name.")
  String scenario = "";

  @Option(names = "--variant", paramLabel = "NAME", description = "By default the first.")
  @Nullable String variant;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Sets a YAML value, as in --set stop.frames=10. May be repeated.")
  List<String> overrides = new ArrayList<>();

  @Option(names = "--plugins", paramLabel = "DIR", description = "By default ./plugins.")
  @Nullable String plugins;

  /** What a command does with the testbed; it returns the exit status. */
  interface Work {
    int on(Testbed testbed) throws IOException, InterruptedException;
  }

  int run(Host host, List<String> alsoMeasured, Work work)
      throws IOException, InterruptedException {
    Source source = host.source(scenario, overrides);
    try (Plugins installed = host.install(Optional.ofNullable(plugins), line -> host.say(line))) {
      Plan plan = Plan.check(source, installed.catalog(), WIRING_LIMIT);
      Testbed testbed = new Testbed(plan, Optional.ofNullable(variant), alsoMeasured);
      testbed.notices().forEach(notice -> host.say(notice));
      return work.on(testbed);
    } catch (Testbed.Failed failure) {
      host.say(String.valueOf(failure.getMessage()));
      return ExitStatus.FAILED;
    }
  }
}
