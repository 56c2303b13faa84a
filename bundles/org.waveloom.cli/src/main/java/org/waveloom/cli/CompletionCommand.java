package org.waveloom.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.scenario.plugin.Kind;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code waveloom completion}. */
@Command(
    name = "completion",
    description = "Prints the script by which bash and zsh complete commands.",
    footerHeading = RootCommand.EXAMPLES,
    footer = "  source <(waveloom completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Host host;
  private final CommandLine root;

  CompletionCommand(Host host, CommandLine root) {
    this.host = host;
    this.root = root;
  }

  @Override
  public Integer call() {
    List<String> scenarios = List.copyOf(host.builtIns().keySet());
    for (CommandLine command : root.getSubcommands().values()) {
      offer(command.getCommandSpec(), "SCENARIO", scenarios);
      offer(command.getCommandSpec(), "KIND", Kind.names());
      if (command.getCommand() instanceof ScenariosCommand) {
        offer(command.getCommandSpec(), "NAME", scenarios);
      }
    }
    host.terminal().out().println(AutoComplete.bash(root.getCommandName(), root));
    return ExitStatus.DONE;
  }

  /** Where no word fits, the shell goes on to file names. */
  private static void offer(CommandSpec command, String label, List<String> words) {
    for (PositionalParamSpec parameter : List.copyOf(command.positionalParameters())) {
      if (parameter.paramLabel().equals(label)) {
        command.remove(parameter);
        command.addPositional(parameter.toBuilder().completionCandidates(words).build());
      }
    }
  }
}
