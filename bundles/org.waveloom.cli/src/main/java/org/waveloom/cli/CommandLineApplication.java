package org.waveloom.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Application;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.result.ResultWriter;
import org.waveloom.engine.tool.ClusterConnector;
import org.waveloom.engine.tool.Command;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.PluginLoader;
import org.waveloom.scenario.text.ScenarioException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command, runs it, and turns a user's mistake into a message without a stack trace. */
@Component
public final class CommandLineApplication implements Application {
  private final BundleContext context;
  private final ResultWriter writer;
  private final List<PluginLoader> loaders;
  private final List<ClusterConnector> connectors;
  private final List<Command> commands;

  /** Creates the application from the tools that are installed. */
  @Activate
  public CommandLineApplication(
      BundleContext context,
      @Reference ResultWriter writer,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<PluginLoader> loaders,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<ClusterConnector> connectors,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Command> commands) {
    this.context = context;
    this.writer = writer;
    this.loaders = List.copyOf(loaders);
    this.connectors = List.copyOf(connectors);
    this.commands = List.copyOf(commands);
  }

  @Override
  public int run(List<String> arguments, Terminal terminal) {
    Host host = new Host(context, terminal, loaders.stream().findFirst());
    CommandLine line =
        new CommandLine(new RootCommand())
            .addSubcommand(new RunCommand(host, writer, connectors.stream().findFirst()))
            .addSubcommand(new ScenariosCommand(host))
            .addSubcommand(new PluginsCommand(host))
            .addSubcommand(new ValidateCommand(host))
            .addSubcommand(new InspectCommand(host))
            .addSubcommand(new SchemaCommand(host));
    commands.forEach(command -> line.addSubcommand(command.create(terminal)));
    line.addSubcommand(new CompletionCommand(host, line));
    line.getCommandSpec().version("waveloom " + context.getBundle().getVersion());
    return line.setOut(new PrintWriter(terminal.out(), true, Charset.defaultCharset()))
        .setErr(new PrintWriter(terminal.err(), true, Charset.defaultCharset()))
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, unused) -> explainUsage(mistake))
        .setExecutionExceptionHandler((thrown, unused, result) -> explain(thrown, terminal))
        .execute(arguments.toArray(String[]::new));
  }

  private static int explainUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return ExitStatus.MISTAKE;
  }

  private static int explain(Exception thrown, Terminal terminal) throws Exception {
    if (thrown instanceof ScenarioException || thrown instanceof SetupException) {
      terminal.err().println(thrown.getMessage());
      return ExitStatus.MISTAKE;
    }
    if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
      String cause = String.valueOf(thrown.getMessage());
      terminal
          .err()
          .println(
              cause.endsWith(".") ? cause : "Cannot write: " + cause + ". Check space and rights.");
      return ExitStatus.FAILED;
    }
    if (thrown instanceof InterruptedException) {
      return ExitStatus.INTERRUPTED;
    }
    throw thrown;
  }
}
