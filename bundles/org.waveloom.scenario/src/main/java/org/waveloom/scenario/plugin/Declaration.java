package org.waveloom.scenario.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Spelling;
import org.waveloom.scenario.text.YamlWriter;

/**
 * The parameters that a record declares.
 *
 * @param constructor the record's canonical constructor
 * @param parameters one for each component
 */
public record Declaration(Constructor<? extends Record> constructor, List<Parameter> parameters)
    implements ValueType {

  /** More unknown keys than this mean another kind of file, and naming them all helps nobody. */
  private static final int MOST_UNKNOWN = 50;

  /**
   * Reads a record's components.
   *
   * @throws IllegalArgumentException if one cannot be a parameter
   */
  public static Declaration of(Class<? extends Record> record) {
    RecordComponent[] components = record.getRecordComponents();
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class[]::new);
    try {
      Constructor<? extends Record> constructor = record.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return new Declaration(constructor, Arrays.stream(components).map(Parameter::of).toList());
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException("every record has a canonical constructor", impossible);
    }
  }

  /** Returns the parameters' names. */
  public List<String> names() {
    return parameters.stream().map(Parameter::name).toList();
  }

  /** Reads whatever can be read of a node, and reports the rest. The owner names it in messages. */
  public Settings settings(Node node, String owner, Reading reading) {
    Node.Mapping written = Node.Mapping.empty(node.place());
    if (node instanceof Node.Mapping mapping) {
      written = mapping;
    } else if (!node.isNone()) {
      reading.reject(
          node.place(),
          "%s takes keys with values, not %s. Its keys are: %s."
              .formatted(owner, YamlWriter.line(node), String.join(", ", names())));
      return new Settings(this, written, Map.of(), false);
    }
    boolean misspelt = rejectUnknownKeys(written, owner, reading);
    Map<String, Object> values = new LinkedHashMap<>();
    boolean complete = true;
    for (Parameter parameter : parameters) {
      Optional<Node> given =
          written.get(parameter.name()).or(() -> parameter.fallbackAt(node.place()));
      if (given.isPresent()) {
        Optional<Object> value = parameter.type().read(given.get(), parameter.name(), reading);
        value.ifPresent(read -> values.put(parameter.name(), read));
        complete &= value.isPresent();
      } else if (!parameter.optional()) {
        complete = false;
        if (!misspelt) {
          reading.reject(
              node.place(),
              "%s needs \"%s\" (%s). %s"
                  .formatted(owner, parameter.name(), parameter.type().describe(), parameter.doc())
                  .strip());
        }
      }
    }
    return new Settings(this, written, values, complete && !misspelt);
  }

  private boolean rejectUnknownKeys(Node.Mapping written, String owner, Reading reading) {
    List<String> unknown =
        written.entries().keySet().stream()
            .filter(key -> !names().contains(key))
            .limit(MOST_UNKNOWN)
            .toList();
    for (String key : unknown) {
      String remedy = parameters.isEmpty() ? "It takes none." : Spelling.remedy(key, names());
      reading.reject(
          written.placeOf(key), "%s has no setting \"%s\". %s".formatted(owner, key, remedy));
    }
    return !unknown.isEmpty();
  }

  Record instantiate(Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException refused) {
      throw refused.getCause() instanceof SetupException mistake
          ? mistake
          : new SetupException(String.valueOf(refused.getCause()));
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException("the constructor was made accessible", impossible);
    }
  }

  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    Settings settings = settings(node, name, reading);
    return settings.complete() ? Optional.of(settings) : Optional.empty();
  }

  @Override
  public String describe() {
    return "{" + String.join(", ", names()) + "}";
  }

  @Override
  public Map<String, Object> schema() {
    return Schemas.object(
        propertySchemas(),
        parameters.stream().filter(Parameter::isRequired).map(Parameter::name).toList());
  }

  /** Returns the JSON Schema of each parameter, in a map that the caller may change. */
  public Map<String, Object> propertySchemas() {
    Map<String, Object> properties = new LinkedHashMap<>();
    parameters.forEach(parameter -> properties.put(parameter.name(), parameter.schema()));
    return properties;
  }
}
