package org.waveloom.scenario.plugin;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.Variables;

/** A block of one kind: the name of its type, or a mapping with {@code type} and parameters. */
public record BlockType(Kind kind) implements ValueType {
  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    return specify(node, reading).map(spec -> spec);
  }

  /** Reads a block, or reports why it cannot and returns nothing. */
  public Optional<BlockSpec> specify(Node node, Reading reading) {
    Node.Mapping written = node.asBlock();
    Optional<Node> type = written.get("type");
    if (type.isEmpty()) {
      return reading.reject(
          node.place(),
          "this %s needs \"type\". Choose from: %s."
              .formatted(kind, String.join(", ", reading.catalog().names(kind))));
    }
    if (!(type.get() instanceof Node.Scalar name) || Variables.name(name).isPresent()) {
      return reading.mismatch(type.get(), kind.toString(), "a name, or {type: NAME, ...}");
    }
    Optional<InstalledPlugin> plugin = reading.catalog().find(kind, name.text());
    if (plugin.isEmpty()) {
      return reading.reject(
          name.place(),
          "%s \"%s\" is not installed. %s"
              .formatted(kind, name.text(), remedy(name.text(), reading.catalog())));
    }
    Settings settings =
        plugin
            .get()
            .parameters()
            .settings(written.without(Set.of("type")), plugin.get().toString(), reading);
    return settings.complete()
        ? Optional.of(new BlockSpec(plugin.get(), settings, node))
        : Optional.empty();
  }

  private String remedy(String name, Catalog catalog) {
    if (kind == Kind.CHANNEL && catalog.find(Kind.PHASE_NOISE, name).isPresent()) {
      return "It is a phase-noise model: write {type: %s, model: {type: %s}}."
          .formatted(Kind.PHASE_NOISE, name);
    }
    return Arrays.stream(Kind.values())
            .filter(other -> catalog.find(other, name).isPresent())
            .findFirst()
            .map(other -> "It is of the kind " + other + ". ")
            .orElse("")
        + Spelling.remedy(name, catalog.names(kind));
  }

  @Override
  public String describe() {
    return "a block of the kind " + kind;
  }

  @Override
  public Map<String, Object> schema() {
    return Schemas.reference(kind.toString());
  }
}
