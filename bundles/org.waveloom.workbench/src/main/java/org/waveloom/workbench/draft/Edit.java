package org.waveloom.workbench.draft;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.ScenarioException;
import org.waveloom.scenario.text.YamlReader;
import org.waveloom.workbench.http.Refusal;

/**
 * One change of a scenario. With neither a value nor a new name, it removes what the path leads to.
 *
 * @param path keys, and positions in lists; the position behind the last appends
 * @param yaml the new value; what is not YAML is taken as text, for the check to judge
 * @param rename the new name of the last key
 */
public record Edit(List<Object> path, @Nullable String yaml, @Nullable String rename) {
  private static final int LONGEST_PATH = 32;

  /** Reads a JSON list of edits. */
  public static List<Edit> listed(String json) {
    try {
      Edit[] edits = new Gson().fromJson(json, Edit[].class);
      if (edits != null && Stream.of(edits).allMatch(edit -> edit != null && edit.hasPath())) {
        return List.of(edits);
      }
    } catch (JsonParseException ignored) {
      // The refusal below shows the right form.
    }
    throw Refusal.malformed(
        "Send a JSON list of edits, as in [{\"path\": [\"link\", \"demapper\"], \"yaml\": \"max-log\"}].");
  }

  private boolean hasPath() {
    List<Object> steps = Objects.requireNonNullElse(path, List.of());
    return !steps.isEmpty()
        && steps.size() <= LONGEST_PATH
        && steps.get(0) instanceof String
        && steps.stream().allMatch(step -> step instanceof String || step instanceof Number);
  }

  Node.Mapping applyTo(Node.Mapping scenario) {
    return (Node.Mapping) apply(scenario, 0).orElseThrow();
  }

  private Optional<Node> apply(Node node, int depth) {
    if (depth == path.size()) {
      return Optional.ofNullable(yaml).map(text -> value(text, node.place()));
    }
    if (path.get(depth) instanceof Number position) {
      return Optional.of(applyToItem(node, position.intValue(), depth));
    }
    Node.Mapping mapping = node.isNone() ? Node.Mapping.empty(node.place()) : node.asBlock();
    String key = (String) path.get(depth);
    if (rename != null && depth == path.size() - 1) {
      return Optional.of(renamed(mapping, key, rename));
    }
    Node inner = mapping.get(key).orElse(Node.Scalar.of("", node.place()));
    return Optional.of(
        apply(inner, depth + 1)
            .map(value -> mapping.with(key, value))
            .orElseGet(() -> mapping.without(Set.of(key))));
  }

  private Node applyToItem(Node node, int position, int depth) {
    List<Node> items = new ArrayList<>(node.asList());
    if (position < 0 || position > items.size()) {
      throw new SetupException(path.subList(0, depth) + " has only " + items.size() + " items.");
    }
    Node item = position < items.size() ? items.remove(position) : Node.Scalar.of("", node.place());
    apply(item, depth + 1).ifPresent(value -> items.add(position, value));
    // A single value stands for a list of one, and stays so while it is alone.
    boolean single = !(node instanceof Node.Sequence) && !node.isNone() && items.size() == 1;
    return single ? items.get(0) : new Node.Sequence(items, node.place());
  }

  private static Node renamed(Node.Mapping mapping, String key, String name) {
    if (!mapping.entries().containsKey(key)) {
      throw new SetupException("There is no \"" + key + "\" to rename.");
    }
    if (!name.equals(key) && mapping.entries().containsKey(name)) {
      throw new SetupException("The name \"" + name + "\" is taken: choose another.");
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    mapping.entries().forEach((old, entry) -> entries.put(old.equals(key) ? name : old, entry));
    return new Node.Mapping(entries, mapping.place());
  }

  private static Node value(String text, Place place) {
    try {
      return YamlReader.read(text, line -> place);
    } catch (ScenarioException notYaml) {
      return new Node.Scalar(text, true, place);
    }
  }
}
