package org.waveloom.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.Plan;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.io.Hints;
import org.waveloom.io.Inspection;
import org.waveloom.io.ParityCheckFile;
import org.waveloom.io.Recording;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code waveloom inspect}. */
@Command(name = "inspect", description = "Says what a file is and holds.", sortOptions = false)
final class InspectCommand implements Callable<Integer> {
  private static final Duration HANG_LIMIT = Duration.ofSeconds(Plan.HANG_SECONDS);
  private static final List<String> KINDS =
      List.of(
          "constellation",
          "labels",
          "symbols",
          "phase_noise",
          "taps",
          "parity_check",
          "sigmf",
          "recording",
          "scenario",
          "model",
          "results");

  @Parameters(
      paramLabel = "FILE",
      description = "A file, a model's folder, or a built-in scenario.")
  String name = "";

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "Reads it as a constellation, labels, symbols, phase-noise, taps, parity-check, recording, scenario, model or results.")
  @Nullable String as;

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Mixin final ReadingOptions options = new ReadingOptions();
  @Mixin final PluginOptions pluginOptions = new PluginOptions();

  private final Host host;

  InspectCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() throws InterruptedException {
    Path file = host.resolve(name);
    Hints hints = options.hints(host);
    List<String> kinds = kinds(file, hints);
    Inspection found;
    try {
      found = inspect(file, kinds.get(0), hints);
    } catch (SetupException refusal) {
      throw as != null
          ? refusal
          : withRemark(
              refusal, "It was taken for " + shown(kinds.get(0)) + "; --as names another kind.");
    }
    found.notices().stream().map(Table::printable).forEach(host.terminal().err()::println);
    for (String other : kinds.subList(1, kinds.size())) {
      host.terminal()
          .err()
          .printf("It may also hold %s: add --as %1$s to read it so.%n", shown(other));
    }
    if (json) {
      host.terminal().out().println(FactSheet.json(found));
    } else {
      FactSheet.table(found).print(host.terminal().out());
    }
    return ExitStatus.DONE;
  }

  private List<String> kinds(Path file, Hints hints) {
    if (as != null) {
      String kind = as.toLowerCase(Locale.ROOT).replace('-', '_');
      if (!KINDS.contains(kind)) {
        throw new SetupException(
            "There is no kind of file \"%s\". %s"
                .formatted(
                    as, Spelling.remedy(as, KINDS.stream().map(InspectCommand::shown).toList())));
      }
      return List.of(kind);
    }
    if (options.describeRecording()) {
      return List.of("recording");
    }
    if (!Files.exists(file) && host.builtIns().containsKey(name)) {
      return List.of("scenario");
    }
    try {
      return Inspection.kindsOf(file, hints);
    } catch (SetupException refusal) {
      throw Files.isRegularFile(file)
          ? withRemark(refusal, "If it holds a waveform, add --as recording.")
          : refusal;
    }
  }

  private static SetupException withRemark(SetupException refusal, String remark) {
    return new SetupException(refusal.getMessage() + System.lineSeparator() + remark);
  }

  private static String shown(String kind) {
    return kind.replace('_', '-');
  }

  private Inspection inspect(Path file, String kind, Hints hints) throws InterruptedException {
    options.refuseIdle(kind, hints);
    return switch (kind) {
      case "scenario" -> scenario();
      case "recording", "sigmf" ->
          Inspection.of(
              Recording.open(file, Optional.ofNullable(options.datatype), options.channels));
      case "parity_check" ->
          Inspection.of(ParityCheckFile.read(file, Optional.ofNullable(options.transposed)));
      default -> Inspection.of(file, kind, hints);
    };
  }

  private Inspection scenario() throws InterruptedException {
    try (Plugins plugins = pluginOptions.install(host, host.terminal().err()::println)) {
      Plan plan = Plan.check(host.source(name, List.of()), plugins.catalog(), HANG_LIMIT);
      Scenario scenario = plan.scenario();
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("name", scenario.name());
      if (!scenario.description().isEmpty()) {
        facts.put("description", scenario.description());
      }
      facts.put("seed", scenario.seed());
      facts.put("points", scenario.sweep().points().size());
      Map<String, Object> axes = new LinkedHashMap<>();
      scenario
          .sweep()
          .axes()
          .forEach(
              axis ->
                  axes.put(axis.name(), axis.values().stream().map(Axis.Value::shown).toList()));
      facts.put("axes", axes);
      Map<String, Object> variants = new LinkedHashMap<>();
      scenario.variants().stream()
          .filter(variant -> plan.variantNames().contains(variant.name()))
          .forEach(variant -> variants.put(variant.name(), variant.summary()));
      facts.put("variants", variants);
      return new Inspection(
          "scenario",
          facts,
          Stream.concat(plan.notices().stream(), plan.failures().stream()).toList());
    }
  }
}
