package org.waveloom.scenario.plugin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Spelling;

/** A number, or a curve through numbers, such as {@code {linear: [1, 0.1]}}. */
public record ScheduleType(NumberType number) implements ValueType {
  private static final List<String> SHAPES = List.of("linear", "geometric", "cosine", "steps");
  private static final String CYCLES = "cycles";
  private static final NumberType CYCLE_COUNT =
      new NumberType(Integer.class, "", 1, false, Double.POSITIVE_INFINITY);

  /** Values evenly spread over each cycle, and how to pass from one to the next. */
  record Curve(String shape, List<Double> values, int cycles) implements Schedule {
    @Override
    public double at(double progress) {
      int last = values.size() - 1;
      double turns = Math.max(0, Math.min(1, progress)) * cycles;
      double share = turns - Math.min(cycles - 1, (int) turns);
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

    Object resolved() {
      if (isConstant()) {
        return values.get(0);
      }
      Map<String, Object> keys = new LinkedHashMap<>(Map.of(shape, values));
      if (cycles > 1) {
        keys.put(CYCLES, cycles);
      }
      return keys;
    }
  }

  @Override
  public Optional<Object> read(Node node, String name, Reading reading) {
    if (!(node instanceof Node.Mapping mapping)) {
      return number.read(node, name, reading).map(v -> new Curve("steps", List.of((Double) v), 1));
    }
    Set<String> shapes = mapping.without(Set.of(CYCLES)).entries().keySet();
    if (shapes.size() != 1) {
      return reading.mismatch(node, name, describe());
    }
    String shape = shapes.iterator().next();
    if (!SHAPES.contains(shape)) {
      return reading.reject(
          node.place(),
          "\"%s\" is no schedule. %s".formatted(shape, Spelling.remedy(shape, SHAPES)));
    }
    Optional<Object> cycles =
        mapping
            .get(CYCLES)
            .map(count -> CYCLE_COUNT.read(count, CYCLES, reading))
            .orElse(Optional.of(1));
    return new ListType(number)
        .read(mapping.get(shape).orElse(new Node.Sequence(List.of(), node.place())), name, reading)
        .map(list -> ((List<?>) list).stream().map(Double.class::cast).toList())
        .flatMap(values -> cycles.map(count -> new Curve(shape, values, (Integer) count)))
        .flatMap(curve -> checked(curve, node, name, reading));
  }

  private static Optional<Object> checked(Curve curve, Node node, String name, Reading reading) {
    List<Double> values = curve.values();
    if (values.size() < 2) {
      return reading.mismatch(node, name, "a schedule of two or more values");
    }
    if (curve.shape().equals("geometric") && values.stream().anyMatch(value -> value <= 0)) {
      return reading.mismatch(node, name, "above 0 throughout a geometric schedule");
    }
    return Optional.of(curve);
  }

  @Override
  public String describe() {
    return number.describe() + ", or a schedule such as {geometric: [1e-2, 1e-4]}";
  }

  @Override
  public Map<String, Object> schema() {
    Map<String, Object> shapes = new LinkedHashMap<>();
    SHAPES.forEach(shape -> shapes.put(shape, new ListType(number).schema()));
    shapes.put(CYCLES, CYCLE_COUNT.schema());
    return Schemas.anyOf(number.schema(), Schemas.object(shapes, List.of()));
  }
}
