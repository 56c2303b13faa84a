package org.waveloom.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Problems;
import org.waveloom.scenario.text.Variables;

/**
 * Spells a scenario out as plain values, with every default and in the declared units. A slot that
 * holds a variable stays as it was written.
 */
final class Resolution {
  private final Scenario scenario;
  private final Reading reading;
  private final Point first;

  Resolution(Scenario scenario, Catalog catalog) {
    this.scenario = scenario;
    reading = new Reading(catalog, new Problems());
    first = scenario.sweep().points().get(0);
  }

  Map<String, Object> of(List<Variant> variants) {
    Map<String, Object> resolved = new LinkedHashMap<>();
    resolved.put("format", Sections.FORMAT);
    resolved.put("name", scenario.name());
    resolved.put("seed", scenario.seed());
    resolved.putAll(plain(scenario.written().without(Set.of("format", "name", "seed", "compare"))));
    scenario.written().section("link").ifPresent(link -> resolved.put("link", link(link)));
    Map<String, Object> named = new LinkedHashMap<>();
    variants.forEach(variant -> named.put(variant.name(), variant(variant)));
    resolved.put("variants", named);
    variants.stream()
        .map(Variant::metrics)
        .filter(metrics -> Variables.usedIn(metrics).isEmpty())
        .findFirst()
        .ifPresent(metrics -> resolved.put("metrics", metrics(metrics)));
    if (scenario.sweep().timeline().isEmpty()) {
      resolved.put("stop", scenario.stop().resolved());
    }
    return resolved;
  }

  private Map<String, Object> variant(Variant variant) {
    Map<String, Object> slots = link(variant.link());
    if (variant.ownTraining()) {
      slots.put("train", variant.train().map(Resolution::plain).orElse("none"));
    }
    return slots;
  }

  private Map<String, Object> link(Node.Mapping written) {
    Map<String, Object> slots =
        LinkSpec.read(Variables.replace(written, first.variables()), reading).resolved();
    written
        .entries()
        .forEach(
            (slot, entry) -> {
              if (!slots.containsKey(slot) || !Variables.usedIn(entry.value()).isEmpty()) {
                slots.put(slot, plain(entry.value()));
              }
            });
    return slots;
  }

  private List<Map<String, Object>> metrics(Node written) {
    return MetricSpec.readAll(written, Set.of(), reading).stream()
        .map(
            metric -> {
              Map<String, Object> resolved = metric.block().resolved();
              resolved.put("name", metric.name());
              return resolved;
            })
        .toList();
  }

  private static Map<String, Object> plain(Node.Mapping mapping) {
    Map<String, Object> values = new LinkedHashMap<>();
    mapping.entries().forEach((key, entry) -> values.put(key, plain(entry.value())));
    return values;
  }

  private static Object plain(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return plain(mapping);
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(Resolution::plain).toList();
    }
    Node.Scalar scalar = (Node.Scalar) node;
    return Amount.parse(node)
        .filter(amount -> !scalar.quoted() && amount.unit().isEmpty())
        .<Object>map(Amount::number)
        .orElse(node.isNone() ? "none" : scalar.text());
  }
}
