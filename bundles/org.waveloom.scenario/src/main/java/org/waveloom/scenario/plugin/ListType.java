package org.waveloom.scenario.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.scenario.text.Node;

/** A list. A single value stands for a list of one. */
record ListType(ValueType item) implements ValueType {
  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    if (item instanceof NumberType && reading.mayBeTwoNumbers(node, name)) {
      return Optional.empty();
    }
    List<Object> values = new ArrayList<>();
    node.asList().forEach(written -> item.read(written, name, reading).ifPresent(values::add));
    return values.size() == node.asList().size()
        ? Optional.of(List.copyOf(values))
        : Optional.empty();
  }

  @Override
  public String describe() {
    return "a list, each " + item.describe();
  }

  @Override
  public Map<String, Object> schema() {
    return Schemas.oneOrMany(Schemas.anyOf(item.schema(), Schemas.reference("unset")));
  }
}
