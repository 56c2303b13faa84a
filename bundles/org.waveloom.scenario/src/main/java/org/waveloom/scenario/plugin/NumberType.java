package org.waveloom.scenario.plugin;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waveloom.api.parameter.Above;
import org.waveloom.api.parameter.Max;
import org.waveloom.api.parameter.Min;
import org.waveloom.api.parameter.Unit;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.DecimalCommas;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.YamlWriter;

/**
 * A number in a unit and a range.
 *
 * @param boxed {@code Integer}, {@code Long} or {@code Double}
 * @param unit the declared unit; may be empty
 * @param least the lower bound, or negative infinity
 * @param exclusive whether the lower bound itself is refused
 * @param most the upper bound, or infinity
 */
public record NumberType(Class<?> boxed, String unit, double least, boolean exclusive, double most)
    implements ValueType {
  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(int.class, Integer.class, long.class, Long.class, double.class, Double.class);

  /** Returns the type of any real number in a unit. */
  public static NumberType real(String unit) {
    return new NumberType(
        Double.class, unit, Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY);
  }

  static boolean holds(Class<?> type) {
    return BOXES.containsKey(type) || BOXES.containsValue(type);
  }

  static NumberType of(Class<?> type, RecordComponent component) {
    Optional<Double> above = Parameter.annotation(component, Above.class).map(Above::value);
    Optional<Double> least = Parameter.annotation(component, Min.class).map(Min::value);
    return new NumberType(
        BOXES.getOrDefault(type, type),
        Parameter.annotation(component, Unit.class).map(Unit::value).orElse(""),
        above.or(() -> least).orElse(Double.NEGATIVE_INFINITY),
        above.isPresent(),
        Parameter.annotation(component, Max.class)
            .map(Max::value)
            .orElse(Double.POSITIVE_INFINITY));
  }

  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    Optional<Amount> amount = Amount.parse(DecimalCommas.withPoints(node));
    if (amount.isEmpty()) {
      Optional<String> grouped = DecimalCommas.grouped(node, name);
      return grouped.isPresent()
          ? reading.reject(node.place(), grouped.get())
          : reading.mismatch(node, name, describe());
    }
    OptionalDouble converted = amount.get().in(unit);
    if (converted.isEmpty()) {
      String remedy = unit.isEmpty() ? "it is a plain number" : "give it in " + unit;
      return reading.reject(
          node.place(),
          "%s is %s, which has the wrong unit: %s.".formatted(name, YamlWriter.line(node), remedy));
    }
    double number = converted.getAsDouble();
    if (number < least || (exclusive && number == least) || number > most) {
      return reading.mismatch(node, name, describe());
    }
    try {
      if (boxed == Integer.class) {
        return Optional.of(amount.get().value().intValueExact());
      }
      return boxed == Long.class
          ? Optional.of(amount.get().value().longValueExact())
          : Optional.of(number);
    } catch (ArithmeticException fractionalOrHuge) {
      String size = number == Math.rint(number) ? ", and much smaller" : "";
      return reading.mismatch(node, name, describe() + size);
    }
  }

  @Override
  public String describe() {
    String noun = boxed == Double.class ? "a number" : "a whole number";
    return noun + (unit.isEmpty() ? "" : " in " + unit) + range();
  }

  private String range() {
    if (Double.isInfinite(least)) {
      return Double.isInfinite(most) ? "" : ", at most " + Amount.print(most);
    }
    String lower = Amount.print(least);
    if (Double.isInfinite(most)) {
      return exclusive ? ", above " + lower : ", " + lower + " or more";
    }
    return (exclusive ? ", above " + lower + " up to " : ", " + lower + " to ")
        + Amount.print(most);
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", List.of(boxed == Double.class ? "number" : "integer", "string"));
    schema.put("pattern", "^[-+−]?\\.?\\d");
    if (Double.isFinite(least)) {
      schema.put(exclusive ? "exclusiveMinimum" : "minimum", least);
    }
    if (Double.isFinite(most)) {
      schema.put("maximum", most);
    }
    if (!unit.isEmpty()) {
      schema.put("x-unit", unit);
    }
    return schema;
  }
}
