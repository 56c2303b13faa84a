package org.waveloom.workbench.draft;

import java.nio.file.Path;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveloom.api.SetupException;
import org.waveloom.engine.Plan;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Source;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.ScenarioException;

/** One state of the scenario, as it was checked. It does not change afterwards. */
public final class Draft {
  private final Grounds grounds;
  private final Origin origin;
  private final String text;
  private final long revision;
  private final Problems problems = new Problems();
  private Optional<Node> tree = Optional.empty();
  private Optional<Plan> plan = Optional.empty();

  /**
   * Where a draft belongs.
   *
   * @param file where it is saved unless the user says otherwise; paths in it start beside this
   * @param text what it was when it was opened or last saved
   * @param stored whether that text came from the file
   */
  record Origin(Path file, String text, boolean stored) {}

  /** A mistake, with the keys and positions that lead to the value at fault. */
  record Mistake(int line, List<Object> path, String message) {}

  /** What the pages and scripts are told of a draft. */
  public record Description(
      long revision,
      String file,
      boolean stored,
      boolean edited,
      String text,
      Optional<Outline> tree,
      List<Mistake> problems,
      List<String> notices,
      List<String> variants,
      List<String> points) {}

  private Draft(Grounds grounds, Origin origin, String text, long revision) {
    this.grounds = grounds;
    this.origin = origin;
    this.text = text;
    this.revision = revision;
  }

  static Draft check(
      Grounds grounds, Origin origin, String text, long revision, Catalog catalog, Duration limit)
      throws InterruptedException {
    Draft draft = new Draft(grounds, origin, text, revision);
    try {
      draft.tree = Optional.of(Source.settled(Source.parse(text, draft::place)));
      draft.refuseOutsidePaths();
      draft.plan = Optional.of(Plan.check(draft.source(), catalog, limit));
    } catch (ScenarioException mistakes) {
      draft.problems.addAll(mistakes);
    } catch (SetupException mistake) {
      draft.problems.add(draft.place(1), String.valueOf(mistake.getMessage()));
    }
    return draft;
  }

  Place place(int line) {
    return new Place(grounds.name(origin.file()), line, List.of(folder()));
  }

  private Path folder() {
    return origin.file().resolveSibling(".").normalize();
  }

  /** Any value may reach a plugin as a path, by way of a variable, so all but prose are tested. */
  private void refuseOutsidePaths() {
    Outline.visit(
        tree.orElseThrow(),
        (path, place, node) -> {
          boolean prose = path.equals(List.of("name")) || path.equals(List.of("description"));
          if (!prose
              && node instanceof Node.Scalar scalar
              && grounds.leadsOutside(folder(), scalar.text())) {
            problems.add(scalar.place(), grounds.outside(scalar.text()));
          }
        });
  }

  /**
   * Returns it as the engine reads it.
   *
   * @throws ScenarioException if it has mistakes
   */
  public Source source() {
    problems.throwIfAny();
    return new Source(origin.file(), grounds.name(origin.file()), List.of(), grounds.root(), tree);
  }

  /**
   * Returns its plan, to look at; a run would train the weights in it.
   *
   * @throws ScenarioException if it has mistakes
   */
  public Plan plan() {
    problems.throwIfAny();
    return plan.orElseThrow();
  }

  /** Returns the YAML. */
  public String text() {
    return text;
  }

  /** Returns a number that rises with each change. */
  public long revision() {
    return revision;
  }

  Origin origin() {
    return origin;
  }

  Optional<Node> tree() {
    return tree;
  }

  /** Returns it as plain values. */
  public Description description() {
    return new Description(
        revision,
        grounds.name(origin.file()),
        origin.stored(),
        !text.equals(origin.text()),
        text,
        tree.map(Outline::of),
        mistakes(),
        plan.stream()
            .flatMap(own -> Stream.concat(own.failures().stream(), own.notices().stream()))
            .toList(),
        plan.map(Plan::variantNames).orElse(List.of()),
        plan.map(own -> own.scenario().sweep().points()).orElse(List.of()).stream()
            .map(Point::toString)
            .toList());
  }

  /** The values of one line have equal places, but each has its own. */
  private List<Mistake> mistakes() {
    IdentityHashMap<Place, List<Object>> paths = new IdentityHashMap<>();
    tree.ifPresent(
        root ->
            Outline.visit(
                root,
                (path, place, node) -> {
                  paths.put(place, path);
                  paths.put(node.place(), path);
                }));
    return problems.all().stream()
        .map(
            problem ->
                new Mistake(
                    problem.place().line(),
                    paths.getOrDefault(problem.place(), List.of()),
                    problem.message()))
        .toList();
  }
}
