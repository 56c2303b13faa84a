package org.waveloom.workbench.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.engine.tool.Host;
import org.waveloom.io.AtomicFile;
import org.waveloom.io.TextFile;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.text.Node;
import org.waveloom.workbench.draft.Draft.Origin;
import org.waveloom.workbench.http.Refusal;

/** Holds the one draft that all tabs and scripts share. Any thread may use it. */
public final class Editor {
  private static final String SCENARIO_FILE = ".*[^/]\\.ya?ml";

  /** What the user starts from without naming a scenario. */
  private static final String FIRST = "awgn";

  private final Host host;
  private final Grounds grounds;
  private final Duration hangLimit;
  private volatile Catalog catalog;
  private volatile @Nullable Draft draft;
  private long revisions;

  /** A built-in scenario. */
  record BuiltIn(String name, String description) {}

  /** What can be opened. */
  public record Scenarios(List<BuiltIn> builtIn, List<String> files) {}

  /** Creates an editor, in which a scenario must be opened first. */
  public Editor(Host host, Grounds grounds, Duration hangLimit, Catalog catalog) {
    this.host = host;
    this.grounds = grounds;
    this.hangLimit = hangLimit;
    this.catalog = catalog;
  }

  /** Returns the draft. */
  public Draft draft() {
    return Objects.requireNonNull(draft);
  }

  /** Returns the plugins that the draft was checked with. */
  public Catalog catalog() {
    return catalog;
  }

  /** Checks the draft with other plugins. */
  public synchronized void use(Catalog installed) throws InterruptedException {
    catalog = installed;
    replace(draft().text());
  }

  /** Lists what can be opened. */
  public Scenarios scenarios() throws IOException {
    return new Scenarios(
        host.builtIns().entrySet().stream()
            .map(
                own ->
                    new BuiltIn(
                        own.getKey(),
                        new Source(own.getValue(), own.getKey(), List.of(), grounds.root())
                            .description()))
            .toList(),
        grounds.find(SCENARIO_FILE).stream().map(grounds::name).toList());
  }

  /** Opens a file or a copy of a built-in scenario, with the arguments of {@code --set}. */
  public synchronized Draft open(Optional<String> scenario, List<String> overrides)
      throws InterruptedException {
    String name = scenario.orElse(FIRST);
    Path named = grounds.resolve(name);
    Source source = host.source(name, overrides);
    boolean stored = Files.isRegularFile(named);
    if (stored && !name.matches(SCENARIO_FILE)) {
      throw new SetupException(name + " is no scenario: its name must end in .yaml or .yml.");
    }
    String text = TextFile.read(source.file());
    Origin origin = new Origin(stored ? named : grounds.resolve(name + ".yaml"), text, stored);
    Draft opened = check(origin, text);
    return overrides.isEmpty() ? opened : rewrite(source.read());
  }

  /** Opens a scenario that is in no file yet. */
  public synchronized Draft adopt(String name, String text) throws InterruptedException {
    String stem = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-");
    return check(new Origin(grounds.resolve(stem + ".yaml"), text, false), text);
  }

  /** Takes new text. */
  public synchronized Draft replace(String text) throws InterruptedException {
    return check(draft().origin(), text);
  }

  /** Makes some changes, all or none. */
  public synchronized Draft change(List<Edit> edits) throws InterruptedException {
    Node.Mapping changed = mapping();
    for (Edit edit : edits) {
      changed = edit.applyTo(changed);
    }
    return rewrite(changed);
  }

  private Draft rewrite(Node.Mapping changed) throws InterruptedException {
    return replace(Rewriting.of(draft().text(), mapping(), changed));
  }

  private Node.Mapping mapping() {
    Node root =
        draft().tree().orElseThrow(() -> Refusal.conflict("Mend the YAML before you use a form."));
    return root instanceof Node.Mapping mapping ? mapping : Node.Mapping.empty(root.place());
  }

  /** Saves the draft, but replaces nothing that it has not seen unless it is told to. */
  public synchronized Draft save(Optional<String> name, boolean overwrite)
      throws IOException, InterruptedException {
    Origin origin = draft().origin();
    Path file = grounds.resolve(name.orElse(grounds.name(origin.file())));
    if (!grounds.name(file).matches(SCENARIO_FILE) || Files.isDirectory(file)) {
      throw new SetupException("A scenario is saved as a file whose name ends in .yaml or .yml.");
    }
    boolean own = origin.stored() && file.equals(origin.file());
    if (!overwrite && Files.exists(file) && !(own && TextFile.read(file).equals(origin.text()))) {
      throw Refusal.conflict(
          grounds.name(file)
              + (own ? " has changed since it was opened" : " exists")
              + ": choose another name, or overwrite it.");
    }
    String text = draft().text();
    Path folder = file.resolveSibling(".").normalize();
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    AtomicFile.write(file, text);
    return check(new Origin(file, text, true), text);
  }

  private Draft check(Origin origin, String text) throws InterruptedException {
    String plain = text.replace("\r\n", "\n");
    Draft checked = Draft.check(grounds, origin, plain, ++revisions, catalog, hangLimit);
    draft = checked;
    return checked;
  }
}
