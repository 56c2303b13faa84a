package org.waveloom.scenario.plugin;

import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.parameter.Choices;
import org.waveloom.api.parameter.Default;
import org.waveloom.api.parameter.Doc;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.YamlReader;

/**
 * One declared parameter.
 *
 * @param name its key in a scenario
 * @param doc its one sentence; may be empty
 * @param type the values that it takes
 * @param optional whether the record holds it in an {@code Optional}
 * @param fallback its default, as a scenario would write it
 */
public record Parameter(
    String name, String doc, ValueType type, boolean optional, Optional<String> fallback) {

  static Parameter of(RecordComponent component) {
    boolean optional = component.getType() == Optional.class;
    Type declared = component.getGenericType();
    return new Parameter(
        component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT),
        annotation(component, Doc.class).map(Doc::value).orElse(""),
        typeOf(optional ? argument(declared) : declared, component),
        optional,
        annotation(component, Default.class).map(Default::value));
  }

  static <A extends Annotation> Optional<A> annotation(RecordComponent component, Class<A> type) {
    return Optional.ofNullable(component.getAnnotation(type));
  }

  private static Type argument(Type type) {
    return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : type;
  }

  private static ValueType typeOf(Type type, RecordComponent component) {
    if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
      return new ListType(typeOf(argument(type), component));
    }
    Class<?> named = type instanceof Class<?> plain ? plain : Object.class;
    Optional<Choices> choices = annotation(component, Choices.class);
    if (choices.isPresent()) {
      return ChoiceType.of(choices.get().value(), named);
    } else if (named.isEnum() || named == boolean.class || named == Boolean.class) {
      return ChoiceType.of(named);
    } else if (NumberType.holds(named)) {
      return NumberType.of(named, component);
    } else if (named == Schedule.class) {
      return new ScheduleType(NumberType.of(double.class, component));
    } else if (named == String.class) {
      return TextType.TEXT;
    } else if (named == Path.class) {
      return TextType.PATH;
    } else if (named == Probe.class) {
      return TextType.PROBE;
    } else if (named == Node.class) {
      return TextType.UNREAD;
    } else if (named.isRecord()) {
      return Declaration.of(named.asSubclass(Record.class));
    }
    return new BlockType(
        Kind.ofBlock(named)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its parameter %s cannot be of the type %s"
                            .formatted(component.getName(), type.getTypeName()))));
  }

  /** Tells whether a scenario must give it. */
  public boolean isRequired() {
    return !optional && fallback.isEmpty();
  }

  Optional<Node> fallbackAt(Place place) {
    return fallback.map(
        text ->
            text.startsWith("[") || text.startsWith("{")
                ? YamlReader.read(text, line -> place)
                : Node.Scalar.of(text, place));
  }

  Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("description", fallback.map(text -> doc + " Default: " + text + ".").orElse(doc));
    schema.put("anyOf", List.of(type.schema(), Schemas.reference("unset")));
    return schema;
  }
}
