package org.waveloom.cli;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.tool.ExitStatus;
import org.waveloom.engine.tool.Host;
import org.waveloom.engine.tool.Plugins;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Parameter;
import org.waveloom.scenario.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code waveloom plugins}. */
@Command(
    name = "plugins",
    description = "Lists what is installed; for one kind, with parameters.",
    footerHeading = RootCommand.EXAMPLES,
    footer = {"  waveloom plugins demapper", "  waveloom plugins shaping rrc"})
final class PluginsCommand implements Callable<Integer> {
  @Parameters(index = "0", arity = "0..1", paramLabel = "KIND", description = "Such as demapper.")
  @Nullable String kindName;

  @Parameters(index = "1", arity = "0..1", paramLabel = "TYPE", description = "Such as max-log.")
  @Nullable String type;

  @Mixin final PluginOptions pluginOptions = new PluginOptions();

  private final Host host;

  PluginsCommand(Host host) {
    this.host = host;
  }

  @Override
  public Integer call() {
    try (Plugins plugins = pluginOptions.install(host, host.terminal().err()::println)) {
      Catalog catalog = plugins.catalog();
      if (kindName == null) {
        list(catalog);
      } else {
        choose(catalog, kindName).forEach(this::describe);
      }
    }
    return ExitStatus.DONE;
  }

  private void list(Catalog catalog) {
    Table table = new Table();
    Arrays.stream(Kind.values())
        .flatMap(kind -> catalog.all(kind).stream())
        .forEach(plugin -> table.add(plugin.kind().toString(), plugin.type(), plugin.doc()));
    table.print(host.terminal().out());
    host.terminal().err().println("For parameters, run: waveloom plugins KIND [TYPE]");
  }

  private List<InstalledPlugin> choose(Catalog catalog, String name) {
    Kind kind = Kind.named(name).orElseThrow(() -> unknown("kind", name, Kind.names()));
    String wanted = type;
    if (wanted == null) {
      return catalog.all(kind);
    }
    return List.of(
        catalog.find(kind, wanted).orElseThrow(() -> unknown(name, wanted, catalog.names(kind))));
  }

  private static SetupException unknown(String what, String name, List<String> known) {
    return new SetupException(
        "There is no %s \"%s\". %s".formatted(what, name, Spelling.remedy(name, known)));
  }

  private void describe(InstalledPlugin plugin) {
    PrintStream out = host.terminal().out();
    out.println(
        plugin.kind()
            + " "
            + plugin.type()
            + " ("
            + plugin.bundle()
            + " "
            + plugin.version()
            + ")");
    out.println("  " + Table.printable(plugin.doc()));
    Table table = new Table();
    for (Parameter parameter : plugin.parameters().parameters()) {
      String usual =
          parameter
              .fallback()
              .map(value -> "default " + value)
              .orElse(parameter.isRequired() ? "required" : "optional");
      table.add(" ", parameter.name(), parameter.doc());
      table.add(" ", "", "(" + parameter.type().describe() + "; " + usual + ")");
    }
    table.print(out);
  }
}
