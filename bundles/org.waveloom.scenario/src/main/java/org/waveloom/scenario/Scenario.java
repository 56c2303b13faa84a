package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.Variables;

/**
 * A scenario's structure. Its links are read, and their mistakes found, when the engine wires them.
 *
 * @param name names the run
 * @param description a sentence for the report; may be empty
 * @param seed selects all random numbers
 * @param variants at least one; the first is the reference
 * @param sweep the axes
 * @param targets levels to find along the sweep
 * @param stop when a point has run enough
 * @param written the whole text, with the overrides
 */
public record Scenario(
    String name,
    String description,
    long seed,
    List<Variant> variants,
    Sweep sweep,
    List<Target> targets,
    StopRule stop,
    Node.Mapping written) {

  /** The version of the language. */
  public static final int FORMAT = Sections.FORMAT;

  /** Of variants times points. */
  private static final int MOST_RESULTS = 200_000;

  /**
   * Reads a scenario, and reports the mistakes in its structure.
   *
   * @throws ScenarioException if they are such that nothing more can be checked
   */
  public static Scenario read(Source source, Reading reading) {
    Node.Mapping written = source.read();
    refuseLaterFormat(written);
    Settings top = Sections.TOP.settings(written, "a scenario", reading);
    Optional<Node.Mapping> link =
        top.find("link", Node.class).flatMap(node -> slots(node, reading));
    List<Variant> variants =
        link.map(slots -> Variants.read(top, slots, reading)).orElse(List.of());
    Optional<Sweep> sweep =
        Sweep.read(
            top.find("sweep", Node.class).orElse(Node.Mapping.empty(written.place())), reading);
    StopRule stop = StopRule.read(top.find("stop", Node.class).orElseThrow(), reading);
    List<Target> targets = new ArrayList<>();
    for (Node target : top.find("targets", Node.class).map(Node::asList).orElse(List.of())) {
      Target.read(target, top.find("metrics", Node.class), reading).ifPresent(targets::add);
    }
    if (link.isEmpty() || sweep.isEmpty()) {
      variants.stream()
          .filter(variant -> !variant.candidate() && variant.variables().isEmpty())
          .forEach(variant -> variant.link(Map.of(), reading));
      reading.problems().throwIfAny();
    }
    Scenario scenario =
        new Scenario(
            top.find("name", String.class).orElse(source.stem()),
            top.find("description", String.class).orElse("").strip(),
            top.find("seed", Long.class).orElse(1L),
            variants,
            sweep.orElseThrow(),
            targets,
            sweep
                .orElseThrow()
                .timeline()
                .map(line -> stop.along(line, written, reading))
                .orElse(stop),
            written);
    scenario.refuseHugeSweep();
    scenario.refuseUnusedAxes(reading);
    scenario.refuseReplacedOverrides(link.orElseThrow(), reading);
    return scenario;
  }

  private static Optional<Node.Mapping> slots(Node link, Reading reading) {
    return link instanceof Node.Mapping slots
        ? Optional.of(slots)
        : reading.mismatch(link, "link", "slots with their blocks, such as {modulation: qam}");
  }

  private static void refuseLaterFormat(Node.Mapping written) {
    if (written.get("format").orElse(written) instanceof Node.Scalar format
        && format.text().matches("\\d{1,9}")
        && Integer.parseInt(format.text()) > FORMAT) {
      throw new ScenarioException(
          format.place(),
          "format %s is newer than this Waveloom, which reads format %d: update Waveloom."
              .formatted(format.text(), FORMAT));
    }
  }

  private void refuseHugeSweep() {
    int points = sweep.size();
    if ((long) points * variants.size() > MOST_RESULTS) {
      throw new ScenarioException(
          written.placeOf("sweep"),
          variants.size()
              + " variants at "
              + points
              + " points are more than "
              + MOST_RESULTS
              + " together: split the scenario, or take fewer values.");
    }
  }

  private void refuseUnusedAxes(Reading reading) {
    Set<String> used = new HashSet<>();
    for (Variant variant : variants) {
      used.addAll(variant.variables());
      variant.train().ifPresent(train -> used.addAll(Variables.usedIn(train).keySet()));
    }
    used.add(Timeline.NAME);
    for (Axis axis : sweep.variables().toList()) {
      if (axis.snr().isEmpty() && !used.contains(axis.name())) {
        String noise = Spelling.remedy(axis.name(), SnrMeasure.names());
        reading
            .problems()
            .add(
                axis.place(),
                "the axis \"%s\" would have no effect: write $%1$s where its values belong. %s"
                    .formatted(axis.name(), noise.endsWith("?") ? noise : "")
                    .strip());
      }
    }
  }

  /** A slot that every variant replaces may stand in the file, but setting it is a mistake. */
  private void refuseReplacedOverrides(Node.Mapping link, Reading reading) {
    link.entries()
        .forEach(
            (slot, entry) -> {
              Optional<Place> override = overrideWithin(entry.value());
              if (override.isPresent()
                  && variants.stream()
                      .map(variant -> variant.link().entries().get(slot))
                      .noneMatch(e -> e != null && overrideWithin(e.value()).equals(override))) {
                reading
                    .problems()
                    .add(
                        override.get(),
                        "this would have no effect, as every variant replaces %s: set variants.%s.%1$s, or add --set variants=none."
                            .formatted(slot, variants.get(0).name()));
              }
            });
  }

  private static Optional<Place> overrideWithin(Node node) {
    if (node.place().isOverride()) {
      return Optional.of(node.place());
    }
    List<Node> parts =
        node instanceof Node.Mapping mapping
            ? mapping.entries().values().stream().map(Node.Entry::value).toList()
            : node instanceof Node.Sequence list ? list.items() : List.of();
    return parts.stream().flatMap(part -> overrideWithin(part).stream()).findFirst();
  }

  /**
   * Checks that this revision of a running scenario sees the same frames.
   *
   * @throws ScenarioException if it does not
   */
  public void refuseOtherFramesThan(Scenario running) {
    if (seed != running.seed || !axisNames().equals(running.axisNames())) {
      throw new ScenarioException(
          written.placeOf(seed != running.seed ? "seed" : "sweep"),
          "another seed, or other axes, cannot be compared on the same frames: start a new run.");
    }
  }

  private Set<String> axisNames() {
    return sweep.axes().stream().map(Axis::name).collect(Collectors.toSet());
  }

  /** Returns what runs, with every default, as maps, lists, texts, numbers and flags. */
  public Map<String, Object> resolved(List<Variant> running, Catalog catalog) {
    return new Resolution(this, catalog).of(running);
  }
}
