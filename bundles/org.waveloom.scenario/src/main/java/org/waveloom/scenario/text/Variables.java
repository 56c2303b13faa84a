package org.waveloom.scenario.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Finds and replaces variables: values that are written, unquoted, as {@code $name}. */
public final class Variables {
  private Variables() {}

  /** Returns the variables within a node, each with the place of its first use. */
  public static Map<String, Place> usedIn(Node node) {
    Map<String, Place> used = new LinkedHashMap<>();
    collect(node, used);
    return used;
  }

  private static void collect(Node node, Map<String, Place> used) {
    if (node instanceof Node.Sequence list) {
      list.items().forEach(item -> collect(item, used));
    } else if (node instanceof Node.Mapping mapping) {
      mapping.entries().values().forEach(entry -> collect(entry.value(), used));
    } else {
      name(node).ifPresent(name -> used.putIfAbsent(name, node.place()));
    }
  }

  /** Returns the variable that a node stands for, if it is one. */
  public static Optional<String> name(Node node) {
    return node instanceof Node.Scalar scalar && !scalar.quoted() && scalar.text().startsWith("$")
        ? Optional.of(scalar.text().substring(1))
        : Optional.empty();
  }

  /** Returns a node with the variables that have a value replaced. */
  public static Node replace(Node node, Map<String, Node> values) {
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> replace(item, values)).toList(), list.place());
    }
    if (node instanceof Node.Mapping mapping) {
      return replace(mapping, values);
    }
    return name(node).map(values::get).orElse(node);
  }

  /** Returns a mapping with the variables that have a value replaced. */
  public static Node.Mapping replace(Node.Mapping mapping, Map<String, Node> values) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>(mapping.entries());
    entries.replaceAll(
        (key, entry) -> new Node.Entry(entry.place(), replace(entry.value(), values)));
    return new Node.Mapping(entries, mapping.place());
  }
}
