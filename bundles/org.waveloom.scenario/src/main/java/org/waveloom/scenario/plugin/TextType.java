package org.waveloom.scenario.plugin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.metric.Probe;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Variables;

/** Values that are taken much as they are written. */
enum TextType implements ValueType {
  TEXT("text"),
  PATH("a path"),
  PROBE("a point of the chain"),
  /** A part of the scenario language that has its own reader. */
  UNREAD("see the scenario reference");

  private final String description;

  TextType(String description) {
    this.description = description;
  }

  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    if (this == UNREAD) {
      return Optional.of(node);
    }
    if (!(node instanceof Node.Scalar scalar) || Variables.name(node).isPresent()) {
      return reading.mismatch(node, name, description);
    }
    if (this == PATH) {
      return find(scalar, name, reading);
    }
    return Optional.of(
        this == PROBE ? new Probe(scalar.text().toLowerCase(Locale.ROOT)) : scalar.text());
  }

  private static Optional<Object> find(Node.Scalar written, String name, Reading reading) {
    try {
      Path expected = written.place().folders().get(0).resolve(written.text()).normalize();
      Optional<Object> found = reading.catalog().files().find(written).map(path -> path);
      String base = written.place().isOverride() ? "the current folder" : "the scenario's folder";
      return found.isPresent()
          ? found
          : reading.reject(
              written.place(),
              "%s does not exist: correct \"%s\", which is relative to %s."
                  .formatted(expected, name, base));
    } catch (InvalidPathException malformed) {
      return reading.mismatch(written, name, "a path");
    }
  }

  @Override
  public String describe() {
    return description;
  }

  @Override
  public Map<String, Object> schema() {
    return this == UNREAD ? Map.of() : Map.of("type", List.of("string", "number"));
  }
}
