package org.waveloom.kit.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.waveloom.api.SetupException;
import org.waveloom.api.tool.Terminal;
import org.waveloom.engine.Plan;
import org.waveloom.engine.tool.PluginFolder;
import org.waveloom.engine.tool.PluginLoader;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.BlockType;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Assignment;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.YamlReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the plugins that the user means, and runs the suite on each. */
@Command(name = "check", description = "Runs the contract tests of its kind on a plugin.")
final class CheckCommand implements Callable<Integer> {
  private final BundleContext context;
  private final PluginLoader loader;
  private final Terminal terminal;

  @Parameters(
      paramLabel = "PLUGIN",
      description = "A .java or .jar file, or the TYPE or KIND/TYPE of an installed plugin.")
  String subject = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets one of its parameters, in YAML.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--given",
      paramLabel = "NAME=NUMBERS",
      description = "What another block would contribute or expose, as in linewidth=1e5.")
  Map<String, String> given = new TreeMap<>();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Where a TYPE is looked for beside the built-in ones; by default ./plugins.")
  @Nullable Path folder;

  @Option(
      names = "--hang-limit",
      paramLabel = "SECONDS",
      description = "How long one test may take; by default 30.")
  double hangLimit = Plan.HANG_SECONDS;

  @Option(names = "--no-speed", description = "Does not time the plugin.")
  boolean untimed;

  CheckCommand(BundleContext context, PluginLoader loader, Terminal terminal) {
    this.context = context;
    this.loader = loader;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(hangLimit >= 0.001)) {
      throw new SetupException("--hang-limit must be at least 0.001 seconds.");
    }
    return (subject.matches(".*\\.(java|jar)") ? checkFile() : checkInstalled()) ? 0 : 1;
  }

  /** The file is installed alone, so that no other in its folder can take its name. */
  private boolean checkFile() throws IOException, InterruptedException {
    Path file = terminal.folder().resolve(subject);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new SetupException(subject + ": there is no such file, or it cannot be read.");
    }
    if (folder != null) {
      throw new SetupException("--plugins would have no effect, as a file is checked on its own.");
    }
    Path alone = Files.createTempDirectory(context.getDataFile("").toPath(), "check");
    Path copy = Files.copy(file, alone.resolve(file.getFileName()));
    List<String> refusals = new ArrayList<>();
    try (PluginFolder installed = loader.open(alone, refusals::add)) {
      Catalog catalog = Catalog.of(context);
      List<InstalledPlugin> plugins =
          all(catalog).stream()
              .filter(plugin -> plugin.origin().equals(file.getFileName().toString()))
              .toList();
      if (plugins.isEmpty()) {
        throw new SetupException(
            refusals.isEmpty()
                ? subject + ": a name that starts with . # or ~ is passed over: rename the file."
                : String.join("\n", refusals));
      }
      return check(plugins, catalog);
    } finally {
      Files.delete(copy);
      Files.delete(alone);
    }
  }

  private boolean checkInstalled() throws InterruptedException {
    Path plugins = terminal.folder().resolve(folder == null ? Path.of("plugins") : folder);
    if (folder != null && !Files.isDirectory(plugins)) {
      throw new SetupException("--plugins: " + plugins + " is not a folder: correct it.");
    }
    try (PluginFolder installed = loader.open(plugins, terminal.err()::println)) {
      Catalog catalog = Catalog.of(context);
      return check(List.of(named(catalog)), catalog);
    }
  }

  private InstalledPlugin named(Catalog catalog) {
    List<InstalledPlugin> found =
        all(catalog).stream()
            .filter(plugin -> subject.equals(plugin.type()) || subject.equals(fullName(plugin)))
            .toList();
    if (found.size() > 1) {
      throw new SetupException(
          "\"%s\" is a type of several kinds: write %s."
              .formatted(
                  subject,
                  String.join(" or ", found.stream().map(CheckCommand::fullName).toList())));
    }
    if (found.isEmpty()) {
      List<String> names =
          all(catalog).stream()
              .map(plugin -> subject.contains("/") ? fullName(plugin) : plugin.type())
              .distinct()
              .toList();
      throw new SetupException(
          "\"%s\" is neither a .java or .jar file nor an installed plugin. %s"
              .formatted(subject, Spelling.remedy(subject, names)));
    }
    return found.get(0);
  }

  private static String fullName(InstalledPlugin plugin) {
    return plugin.kind() + "/" + plugin.type();
  }

  private static List<InstalledPlugin> all(Catalog catalog) {
    return Arrays.stream(Kind.values()).flatMap(kind -> catalog.all(kind).stream()).toList();
  }

  private boolean check(List<InstalledPlugin> plugins, Catalog catalog)
      throws InterruptedException {
    boolean kept = true;
    for (BlockSpec spec :
        plugins.stream().map(plugin -> configure(plugin, plugins, catalog)).toList()) {
      kept &= check(spec, catalog);
    }
    return kept;
  }

  private boolean check(BlockSpec spec, Catalog catalog) throws InterruptedException {
    terminal.out().println(spec + " (" + spec.plugin().origin() + ")");
    Deadline deadline = new Deadline(Duration.ofMillis(Math.round(1000 * hangLimit)));
    Suite suite = new Suite(spec, published(), deadline, terminal.out());
    boolean kept = suite.run();
    if (kept && !untimed) {
      suite.time("speed ", spec);
      Optional<BlockSpec> builtIn = yardstick(spec.plugin(), catalog);
      if (builtIn.isPresent()) {
        suite.time("      the built-in " + builtIn.get().plugin().type() + ": ", builtIn.get());
      }
    }
    terminal.out().println(spec + (kept ? " keeps the contract." : " breaks the contract."));
    return kept;
  }

  private Map<String, float[]> published() {
    Map<String, float[]> published = new TreeMap<>();
    given.forEach((name, text) -> published.put(name, numbers(name, text.split(",", -1))));
    return published;
  }

  private static float[] numbers(String name, String[] texts) {
    float[] numbers = new float[texts.length];
    try {
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = Float.parseFloat(texts[i]);
      }
    } catch (NumberFormatException malformed) {
      throw new SetupException("--given " + name + ": write numbers, separated by commas.");
    }
    return numbers;
  }

  /** Of several plugins in one file, each takes the settings that are not for the others alone. */
  private BlockSpec configure(
      InstalledPlugin plugin, List<InstalledPlugin> peers, Catalog catalog) {
    Place place = place();
    Node.Mapping block = Node.Scalar.of(plugin.type(), place).asBlock();
    for (String setting : settings) {
      Assignment assignment = Assignment.parse(setting, place.folders());
      String name = assignment.path().get(0);
      if (plugin.parameters().names().contains(name)
          || peers.stream().noneMatch(peer -> peer.parameters().names().contains(name))) {
        block = assignment.applyTo(block);
      }
    }
    Problems problems = new Problems();
    Optional<BlockSpec> spec =
        new BlockType(plugin.kind()).specify(block, new Reading(catalog, problems));
    if (!problems.isEmpty()) {
      problems.add(place, "give each parameter as --set NAME=VALUE.");
      problems.throwIfAny();
    }
    return spec.orElseThrow();
  }

  private Optional<BlockSpec> yardstick(InstalledPlugin plugin, Catalog catalog) {
    Node block = YamlReader.read(Rig.of(plugin.kind()).yardstick(), line -> place());
    return new BlockType(plugin.kind())
        .specify(block, new Reading(catalog, new Problems()))
        .filter(builtIn -> !builtIn.plugin().type().equals(plugin.type()));
  }

  private Place place() {
    return new Place(subject, 0, List.of(terminal.folder()));
  }
}
