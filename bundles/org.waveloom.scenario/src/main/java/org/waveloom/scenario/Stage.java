package org.waveloom.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.Variables;

/**
 * One stage of a variant's training, with its variables still open.
 *
 * @param written what the scenario says
 * @param variantLink the link that the variant is evaluated on
 */
public record Stage(Node written, Node.Mapping variantLink) {
  /** Returns the axes that this stage needs a value of, so that each value gets its own model. */
  public Set<String> axes() {
    Set<String> names = new LinkedHashSet<>(Variables.usedIn(link()).keySet());
    keys().section("draw").ifPresent(draw -> names.removeAll(draw.entries().keySet()));
    names.addAll(Variables.usedIn(keys().without(Set.of("link"))).keySet());
    for (Node name : keys().get("each").map(Node::asList).orElse(List.of())) {
      if (name instanceof Node.Scalar scalar) {
        names.add(scalar.text());
      }
    }
    return names;
  }

  /** Returns the link that it trains on, for some values of the variables. */
  public LinkSpec link(Map<String, Node> variables, Reading reading) {
    return LinkSpec.read(Variables.replace(link(), variables), reading);
  }

  private Node.Mapping link() {
    return keys().section("link").map(variantLink::overlaid).orElse(variantLink);
  }

  private Node.Mapping keys() {
    return written instanceof Node.Mapping mapping ? mapping : Node.Mapping.empty(written.place());
  }

  /** Reads it for one model, or reports why it cannot and returns nothing. */
  public Optional<StageSpec> read(Point model, Sweep sweep, Reading reading) {
    Settings settings =
        Sections.STAGE.settings(Variables.replace(written, model.variables()), "train", reading);
    for (String axis : settings.list("each", String.class)) {
      if (!model.values().containsKey(axis)) {
        reading
            .problems()
            .add(
                settings.placeOf("each"),
                "the sweep has no axis \"%s\". %s"
                    .formatted(
                        axis,
                        Spelling.remedy(axis, sweep.axes().stream().map(Axis::name).toList())));
      }
    }
    for (String slot : settings.list("only", String.class)) {
      if (!Sections.LINK.names().contains(slot)) {
        reading
            .problems()
            .add(
                settings.placeOf("only"),
                "a link has no slot \"%s\". %s"
                    .formatted(slot, Spelling.remedy(slot, Sections.LINK.names())));
      }
    }
    keys()
        .get("link")
        .filter(node -> !(node instanceof Node.Mapping))
        .ifPresent(node -> reading.mismatch(node, "link", "slots with their blocks"));
    Node none = Node.Scalar.of("", written.place());
    List<MetricSpec> objectives =
        MetricSpec.readAll(
            settings.find("objective", Node.class).orElse(none), Set.of("weight"), reading);
    List<MetricSpec> constraints =
        MetricSpec.readAll(
            settings.find("constraints", Node.class).orElse(none), Set.of("max", "min"), reading);
    Optional<Draw> draw =
        Draw.read(
            settings.find("draw", Node.class).orElse(none),
            Variables.usedIn(link()).keySet(),
            model,
            sweep,
            reading);
    Optional<BatchSize> batch =
        settings.find("batch", Node.class).flatMap(node -> BatchSize.read(node, reading));
    Optional<DataSpec> data = DataSpec.read(settings, reading);
    if (!settings.complete() || draw.isEmpty() || batch.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new StageSpec(
            settings.find("optimizer", BlockSpec.class).orElseThrow(),
            objectives,
            constraints,
            draw.get(),
            batch.get(),
            settings.find("steps", Integer.class).orElseThrow(),
            data,
            settings.find("prune", Schedule.class),
            settings.find("warm-up", Integer.class).orElseThrow(),
            settings.list("only", String.class),
            settings.written()));
  }
}
