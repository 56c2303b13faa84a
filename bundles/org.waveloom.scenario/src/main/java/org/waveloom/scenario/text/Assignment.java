package org.waveloom.scenario.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One {@code --set PATH=VALUE}. A path is keys and list positions joined by dots, as in {@code
 * link.channel.0.model} or {@code link.channel[0].model}.
 */
public record Assignment(List<String> path, Node value) {
  /**
   * Reads an assignment.
   *
   * @param folders where a relative path in the value is looked for
   */
  public static Assignment parse(String text, List<Path> folders) {
    Place place = new Place("--set " + text, 0, folders);
    int equals = text.indexOf('=');
    String path = text.substring(0, Math.max(equals, 0)).strip().replaceAll("\\[(\\d+)]", ".$1");
    List<String> steps = Arrays.asList(path.split("\\.", -1));
    if (steps.contains("")) {
      throw new ScenarioException(place, "write PATH=VALUE, as in --set sweep.ebn0=10.");
    }
    return new Assignment(steps, YamlReader.read(text.substring(equals + 1), line -> place));
  }

  /** Returns the scenario with this value set. */
  public Node.Mapping applyTo(Node.Mapping scenario) {
    return (Node.Mapping) set(scenario, 0);
  }

  private Node set(Node node, int depth) {
    if (depth == path.size()) {
      return value;
    }
    String step = path.get(depth);
    if (node instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>(list.items());
      int position = step.matches("\\d{1,9}") ? Integer.parseInt(step) : items.size();
      if (position >= items.size()) {
        throw new ScenarioException(
            value.place(),
            "%s is a list of %d: follow it with a position counted from 0, not \"%s\"."
                .formatted(String.join(".", path.subList(0, depth)), items.size(), step));
      }
      items.set(position, set(items.get(position), depth + 1));
      return new Node.Sequence(items, list.place());
    }
    Node.Mapping mapping = node.asBlock();
    Node inner = mapping.get(step).orElse(Node.Mapping.empty(value.place()));
    return mapping.with(step, set(inner, depth + 1));
  }
}
