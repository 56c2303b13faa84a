package org.waveloom.kit.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.tool.PluginFolder;
import org.waveloom.engine.tool.PluginLoader;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a plugin that works, for its author to change. */
@Command(name = "new", description = "Writes a working plugin to start from.")
final class NewCommand implements Callable<Integer> {
  private static final Path PLUGINS = Path.of("plugins");

  private final BundleContext context;
  private final PluginLoader loader;
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "KIND", description = "Its kind, such as demapper.")
  String kindName = "";

  @Parameters(index = "1", paramLabel = "NAME", description = "Its type, such as my-idea.")
  String name = "";

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Where to write it; by default ./plugins, or for a project this folder.")
  @Nullable Path folder;

  @Option(names = "--project", description = "Writes a Maven project, in a folder called NAME.")
  boolean project;

  NewCommand(BundleContext context, PluginLoader loader, Terminal terminal) {
    this.context = context;
    this.loader = loader;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Kind kind =
        Kind.named(kindName)
            .orElseThrow(
                () ->
                    new SetupException(
                        "There is no kind \"%s\". %s"
                            .formatted(kindName, Spelling.remedy(kindName, Kind.names()))));
    Template template = Template.of(kind, name);
    if (project) {
      writeProject(template, folder == null ? Path.of(name) : folder.resolve(name));
    } else {
      writeSource(template, folder == null ? PLUGINS : folder);
    }
    return 0;
  }

  private void writeSource(Template template, Path plugins) throws IOException {
    Path shown = plugins.resolve(template.className() + ".java");
    Path file = vacant(shown);
    refuseTakenName(template.kind(), plugins);
    Files.createDirectories(terminal.folder().resolve(plugins));
    Files.writeString(file, template.plugin(), StandardOpenOption.CREATE_NEW);
    terminal.out().println("Wrote " + shown + ". Next:");
    terminal.out().println("  waveloom check " + quoted(shown));
    if (template.kind() == Kind.DEMAPPER) {
      String option = plugins.equals(PLUGINS) ? "" : " --plugins " + quoted(plugins);
      terminal.out().println("  waveloom run awgn --set compare=demapper --watch" + option);
    }
  }

  private void writeProject(Template template, Path shown) throws IOException {
    Path root = vacant(shown);
    refuseTakenName(template.kind(), PLUGINS);
    new Project(template, context).write(root);
    terminal.out().println("Wrote " + shown + ". Next:");
    terminal.out().println("  mvn -f " + quoted(shown) + " package");
    terminal.out().println("  waveloom check " + quoted(shown.resolve("target/" + name + ".jar")));
  }

  private static String quoted(Path path) {
    return path.toString().matches("[\\w./\\\\:-]*") ? path.toString() : "\"" + path + "\"";
  }

  /** Returns a path at which nothing is yet, below nothing but folders. */
  private Path vacant(Path shown) {
    Path path = terminal.folder().resolve(shown);
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new SetupException(shown + " exists already: choose another name, or remove it.");
    }
    for (Path parent = path.getParent(); parent != null; parent = parent.getParent()) {
      if (Files.exists(parent) && !Files.isDirectory(parent)) {
        throw new SetupException(parent + " is not a folder: choose another --dir.");
      }
    }
    return path;
  }

  private void refuseTakenName(Kind kind, Path plugins) {
    try (PluginFolder installed = loader.open(terminal.folder().resolve(plugins), unused -> {})) {
      Optional<InstalledPlugin> owner = Catalog.of(context).find(kind, name);
      if (owner.isPresent()) {
        throw new SetupException(
            "The name of the %s is taken by %s: choose another."
                .formatted(owner.get(), owner.get().origin()));
      }
    }
  }
}
