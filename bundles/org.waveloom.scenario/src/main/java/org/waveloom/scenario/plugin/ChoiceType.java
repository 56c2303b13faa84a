package org.waveloom.scenario.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.Variables;

/** One of a few values, each with its spelling: an enum, a flag, or listed choices. */
record ChoiceType(Map<String, Object> choices) implements ValueType {
  static ChoiceType of(Class<?> type) {
    Map<String, Object> choices = new LinkedHashMap<>();
    for (Object value : type.isEnum() ? type.getEnumConstants() : new Object[] {true, false}) {
      choices.put(spelling(value), value);
    }
    return new ChoiceType(choices);
  }

  static ChoiceType of(String[] spellings, Class<?> type) {
    if (type != String.class && type != int.class && type != Integer.class) {
      throw new IllegalArgumentException("@Choices is for a String or an int, not " + type);
    }
    Map<String, Object> choices = new LinkedHashMap<>();
    for (String spelling : spellings) {
      choices.put(spelling, type == String.class ? spelling : Integer.valueOf(spelling));
    }
    return new ChoiceType(choices);
  }

  static String spelling(Object value) {
    String name = value instanceof Enum<?> constant ? constant.name() : value.toString();
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    if (!(node instanceof Node.Scalar scalar) || Variables.name(node).isPresent()) {
      return reading.mismatch(node, name, describe());
    }
    for (Map.Entry<String, Object> choice : choices.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(scalar.text())) {
        return Optional.of(choice.getValue());
      }
    }
    return Amount.parse(node).isPresent()
        ? reading.mismatch(node, name, describe())
        : reading.reject(
            node.place(),
            "%s cannot be \"%s\". %s"
                .formatted(name, scalar.text(), Spelling.remedy(scalar.text(), choices.keySet())));
  }

  @Override
  public String describe() {
    List<String> spellings = new ArrayList<>(choices.keySet());
    String last = spellings.remove(spellings.size() - 1);
    return spellings.isEmpty() ? last : String.join(", ", spellings) + " or " + last;
  }

  @Override
  public Map<String, Object> schema() {
    List<Object> values = new ArrayList<>();
    choices.forEach((spelling, value) -> values.add(value instanceof Enum ? spelling : value));
    return Map.of("enum", values);
  }
}
