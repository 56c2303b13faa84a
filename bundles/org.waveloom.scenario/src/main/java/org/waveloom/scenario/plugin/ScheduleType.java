package org.waveloom.scenario.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Spelling;

/** A number, or a curve through numbers, such as {@code {linear: [1, 0.1]}}. */
public record ScheduleType(NumberType number) implements ValueType {
  private static final List<String> SHAPES = List.of("linear", "geometric", "cosine", "steps");

  /** Values evenly spread from the start to the end, and how to pass from one to the next. */
  record Curve(String shape, List<Double> values) implements Schedule {
    @Override
    public double at(double progress) {
      int last = values.size() - 1;
      double share = Math.max(0, Math.min(1, progress));
      if (last == 0 || shape.equals("steps")) {
        return values.get(Math.min(last, (int) (share * values.size())));
      }
      int segment = Math.min(last - 1, (int) (share * last));
      double from = values.get(segment);
      double to = values.get(segment + 1);
      double along = share * last - segment;
      return switch (shape) {
        case "geometric" -> from * StrictMath.pow(to / from, along);
        case "cosine" -> to + (from - to) * (1 + StrictMath.cos(Math.PI * along)) / 2;
        default -> from + (to - from) * along;
      };
    }

    @Override
    public boolean isConstant() {
      return values.size() == 1;
    }
  }

  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    if (!(node instanceof Node.Mapping mapping)) {
      return number.read(node, name, reading).map(v -> new Curve("steps", List.of((Double) v)));
    }
    if (mapping.entries().size() != 1) {
      return reading.mismatch(node, name, describe());
    }
    String shape = mapping.entries().keySet().iterator().next();
    if (!SHAPES.contains(shape)) {
      return reading.reject(
          node.place(),
          "\"%s\" is no schedule. %s".formatted(shape, Spelling.remedy(shape, SHAPES)));
    }
    return new ListType(number)
        .read(mapping.get(shape).orElse(new Node.Sequence(List.of(), node.place())), name, reading)
        .map(list -> ((List<?>) list).stream().map(Double.class::cast).toList())
        .flatMap(values -> curve(shape, values, node, name, reading));
  }

  private static Optional<Object> curve(
      String shape, List<Double> values, Node node, String name, Reading reading) {
    if (values.size() < 2) {
      return reading.mismatch(node, name, "a schedule of two or more values");
    }
    if (shape.equals("geometric") && values.stream().anyMatch(value -> value <= 0)) {
      return reading.mismatch(node, name, "above 0 throughout a geometric schedule");
    }
    return Optional.of(new Curve(shape, values));
  }

  @Override
  public String describe() {
    return number.describe() + ", or a schedule such as {geometric: [1e-2, 1e-4]}";
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> shapes = new LinkedHashMap<>();
    SHAPES.forEach(shape -> shapes.put(shape, new ListType(number).schema()));
    return Schemas.anyOf(number.schema(), Schemas.object(shapes, List.of()));
  }
}
