package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveloom.scenario.text.Assignment;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.Variables;

/**
 * Writes the language's keys in lower case, however they were typed. The names that users choose,
 * of variants and of variables, keep their case.
 */
final class LetterCase {
  /** The keys whose values are words of the language. */
  private static final Set<String> WORDS = Set.of("type", "compare", "only");

  private final Set<String> variables;

  /** Takes all parts of a scenario, to learn how they spell their variables. */
  LetterCase(Stream<Node> parts) {
    variables =
        parts
            .flatMap(part -> Variables.usedIn(part).keySet().stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  Node.Mapping settle(Node.Mapping scenario) {
    return settle(scenario, List.of());
  }

  Assignment settle(Assignment override) {
    List<String> path = new ArrayList<>();
    override.path().forEach(step -> path.add(key(step, path)));
    return new Assignment(path, settle(override.value(), path));
  }

  private Node settle(Node node, List<String> path) {
    if (node instanceof Node.Mapping mapping) {
      return settle(mapping, path);
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> settle(item, path)).toList(), list.place());
    }
    Node.Scalar scalar = (Node.Scalar) node;
    return WORDS.contains(path.get(path.size() - 1))
            && !holdsNames(path.subList(0, path.size() - 1))
            && Variables.name(node).isEmpty()
        ? new Node.Scalar(scalar.text().toLowerCase(Locale.ROOT), scalar.quoted(), scalar.place())
        : node;
  }

  private Node.Mapping settle(Node.Mapping mapping, List<String> path) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    mapping
        .entries()
        .forEach(
            (written, entry) -> {
              String key = key(written, path);
              Node value =
                  settle(entry.value(), Stream.concat(path.stream(), Stream.of(key)).toList());
              Node.Entry earlier = entries.put(key, new Node.Entry(entry.place(), value));
              if (earlier != null) {
                throw new ScenarioException(
                    entry.place(),
                    "\"%s\" is already set at %s: remove one.".formatted(written, earlier.place()));
              }
            });
    return new Node.Mapping(entries, mapping.place());
  }

  private String key(String written, List<String> path) {
    String lower = written.toLowerCase(Locale.ROOT);
    if (!holdsNames(path)) {
      return lower;
    }
    if (path.equals(List.of("variants")) || variables.contains(written)) {
      return written;
    }
    return SnrMeasure.named(lower).isPresent() || lower.equals(Timeline.NAME)
        ? lower
        : variables.stream().filter(written::equalsIgnoreCase).findFirst().orElse(written);
  }

  private static boolean holdsNames(List<String> path) {
    return path.equals(List.of("variants"))
        || path.equals(List.of("sweep"))
        || (path.size() > 1 && path.get(path.size() - 1).equals("draw") && path.contains("train"));
  }
}
