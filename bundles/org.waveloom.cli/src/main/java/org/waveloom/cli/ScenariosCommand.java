package org.waveloom.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code waveloom scenarios}. */
@Command(
    name = "scenarios",
    description = "Lists the built-in scenarios, or prints one to copy and edit.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {"  waveloom scenarios subthz-120 > mine.yaml"})
final class ScenariosCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The scenario to print.")
  @Nullable String name;

  private final Host host;

  ScenariosCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws IOException {
    Map<String, Path> builtIns = host.builtIns();
    if (name == null) {
      Table table = new Table();
      builtIns.forEach(
          (own, file) ->
              table.add(
                  own, new Source(file, own, List.of(), host.terminal().folder()).description()));
      table.print(host.terminal().out());
      return ExitStatus.DONE;
    }
    Path file = builtIns.get(name);
    if (file == null) {
      throw new SetupException(
          "There is no built-in scenario \"%s\". %s"
              .formatted(name, Spelling.remedy(name, builtIns.keySet())));
    }
    Files.copy(file, host.terminal().out());
    return ExitStatus.DONE;
  }
}
