package org.waveloom.scenario.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.waveloom.api.Block;
import org.waveloom.api.metric.Probe;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;

/**
 * The values of a declaration's parameters, defaults included. A nested block is still a {@link
 * BlockSpec}, and a nested record is a {@code Settings}.
 *
 * @param declaration what was read
 * @param written what the scenario says
 * @param values the values that could be read, by name
 * @param complete whether there was no mistake
 */
public record Settings(
    Declaration declaration, Node.Mapping written, Map<String, Object> values, boolean complete) {

  /** Returns a value, unless it was left out or is faulty. */
  public <T> Optional<T> find(String name, Class<T> type) {
    return Optional.ofNullable(values.get(name)).map(type::cast);
  }

  /** Returns the names of the parameters that the scenario sets. */
  public Set<String> given() {
    Set<String> names = new TreeSet<>(written.entries().keySet());
    names.removeIf(name -> written.get(name).isEmpty());
    return names;
  }

  /** Returns where a parameter's value was written, or else these settings. */
  public Place placeOf(String name) {
    return written
        .get(name)
        .map(Node::place)
        .filter(Place::isOverride)
        .orElse(written.placeOf(name));
  }

  /** Returns the items of a list; none if it was left out or is faulty. */
  public <T> List<T> list(String name, Class<T> type) {
    List<?> items = (List<?>) values.getOrDefault(name, List.of());
    return items.stream().map(type::cast).toList();
  }

  /** Returns the values of a type among these and within their lists and records. */
  public <T> Stream<T> within(Class<T> type) {
    return values.values().stream().flatMap(value -> within(value, type));
  }

  private static <T> Stream<T> within(Object value, Class<T> type) {
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> within(item, type));
    }
    return value instanceof Settings nested
        ? nested.within(type)
        : Stream.of(value).filter(type::isInstance).map(type::cast);
  }

  /** Builds the record; {@code nested} creates a block from its parameter's name and its spec. */
  Record instantiate(BiFunction<String, BlockSpec, Block> nested) {
    return declaration.instantiate(
        declaration.parameters().stream()
            .map(
                parameter -> {
                  Optional<Object> argument =
                      find(parameter.name(), Object.class)
                          .map(value -> argument(value, parameter.name(), nested));
                  return parameter.optional() ? argument : argument.orElseThrow();
                })
            .toArray());
  }

  private static Object argument(
      Object value, String name, BiFunction<String, BlockSpec, Block> nested) {
    if (value instanceof List<?> items) {
      Object[] arguments = items.toArray();
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = argument(arguments[i], name + "." + i, nested);
      }
      return List.of(arguments);
    }
    if (value instanceof BlockSpec spec) {
      return nested.apply(name, spec);
    }
    return value instanceof Settings settings ? settings.instantiate(nested) : value;
  }

  /** Returns the values as maps, lists, texts, numbers and flags. */
  public Map<String, Object> resolved() {
    Map<String, Object> resolved = new LinkedHashMap<>();
    values.forEach((name, value) -> resolved.put(name, resolved(value)));
    return resolved;
  }

  private static Object resolved(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Settings::resolved).toList();
    } else if (value instanceof BlockSpec spec) {
      return spec.resolved();
    } else if (value instanceof Settings settings) {
      return settings.resolved();
    } else if (value instanceof ScheduleType.Curve curve) {
      return curve.resolved();
    } else if (value instanceof Probe probe) {
      return probe.name();
    } else if (value instanceof Enum) {
      return ChoiceType.spelling(value);
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }
}
