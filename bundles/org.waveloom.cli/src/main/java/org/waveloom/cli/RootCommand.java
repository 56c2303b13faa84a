package org.waveloom.cli;

import java.util.concurrent.Callable;
import org.waveloom.engine.tool.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
@Command(
    name = "waveloom",
    description = "Simulates and learns physical-layer links under hardware impairments.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = RootCommand.EXAMPLES,
    footer = {
      "  waveloom run awgn",
      "  waveloom run subthz-120 --set sweep.ebn0=10.5",
      "  waveloom scenarios subthz-120 > mine.yaml",
      "  waveloom plugins demapper"
    })
final class RootCommand implements Callable<Integer> {
  static final String EXAMPLES = "%nExamples:%n";

  @SuppressWarnings("NullAway.Init") // picocli sets it before the call.
  @Spec
  CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  /** The launcher has acted on this before the command line is parsed. */
  @Option(
      names = "--features",
      paramLabel = "LIST",
      scope = ScopeType.INHERIT,
      description = "The features to start, such as core,subthz; by default all.")
  String features = "";

  @Override
  public Integer call() {
    spec.commandLine().usage(spec.commandLine().getErr());
    return ExitStatus.MISTAKE;
  }
}
