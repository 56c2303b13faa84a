package org.waveloom.workbench.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.YamlWriter;

/**
 * A value of the scenario as the forms read it. One of the last three parts is there, unless the
 * value is none.
 *
 * @param yaml the value on one line
 * @param text a scalar without its quotes
 * @param items those of a list
 * @param entries those of a mapping; a list, since JavaScript reorders keys that are numbers
 */
record Outline(
    String yaml,
    Optional<String> text,
    Optional<List<Outline>> items,
    Optional<List<Entry>> entries) {
  record Entry(String key, int line, Outline value) {}

  /** Is told of a value, with its keys and positions and the place of its key. */
  interface Visitor {
    void visit(List<Object> path, Place place, Node node);
  }

  static Outline of(Node node) {
    return new Outline(
        YamlWriter.line(node),
        node instanceof Node.Scalar scalar && !node.isNone()
            ? Optional.of(scalar.text())
            : Optional.empty(),
        node instanceof Node.Sequence list
            ? Optional.of(list.items().stream().map(Outline::of).toList())
            : Optional.empty(),
        node instanceof Node.Mapping mapping ? Optional.of(entries(mapping)) : Optional.empty());
  }

  private static List<Entry> entries(Node.Mapping mapping) {
    return mapping.entries().entrySet().stream()
        .map(
            own ->
                new Entry(own.getKey(), own.getValue().place().line(), of(own.getValue().value())))
        .toList();
  }

  static void visit(Node root, Visitor visitor) {
    visit(List.of(), root.place(), root, visitor);
  }

  private static void visit(List<Object> path, Place place, Node node, Visitor visitor) {
    visitor.visit(path, place, node);
    if (node instanceof Node.Mapping mapping) {
      mapping
          .entries()
          .forEach((key, entry) -> visit(then(path, key), entry.place(), entry.value(), visitor));
    } else if (node instanceof Node.Sequence list) {
      for (int position = 0; position < list.items().size(); position++) {
        Node item = list.items().get(position);
        visit(then(path, position), item.place(), item, visitor);
      }
    }
  }

  private static List<Object> then(List<Object> path, Object step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }
}
