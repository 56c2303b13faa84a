package org.waveloom.scenario.plugin;

import java.util.Map;
import java.util.Optional;
import org.waveloom.scenario.text.Node;

/** The values that a parameter takes: how they are read, described, and checked by an editor. */
public interface ValueType {
  /** Reads the value of a named parameter, or reports why it cannot and returns nothing. */
  Optional<Object> read(Node node, String name, Reading reading);

  /** Returns a few words for help, such as "a number, 0 to 1". */
  String describe();

  /** Returns the JSON Schema. */
  Map<String, Object> schema();
}
