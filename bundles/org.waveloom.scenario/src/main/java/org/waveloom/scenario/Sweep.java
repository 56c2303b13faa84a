package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;

/** The axes of a scenario, in the order written. Without any, there is one point. */
public record Sweep(List<Axis> axes) {
  static final int MOST_POINTS = 10_000;

  /** The columns of the results, and the axis along which frames would run in order. */
  private static final Set<String> RESERVED =
      Set.of("variant", "metric", "value", "low", "high", "samples", "at", "gain", "time");

  static Optional<Sweep> read(Node node, Reading reading) {
    if (!(node instanceof Node.Mapping mapping)) {
      return reading.mismatch(node, "sweep", "axes with their values, such as {ebn0: 0..10}");
    }
    List<Optional<Axis>> read = new ArrayList<>();
    mapping
        .entries()
        .forEach(
            (name, entry) -> {
              if (RESERVED.contains(name)) {
                read.add(
                    reading.reject(
                        entry.place(), "\"" + name + "\" is a reserved name: rename the axis."));
              } else if (!entry.value().isNone()) {
                read.add(Axis.read(name, entry, reading));
              }
            });
    List<Axis> axes = read.stream().flatMap(Optional::stream).toList();
    List<Axis> noises = axes.stream().filter(axis -> axis.snr().isPresent()).toList();
    if (noises.size() > 1) {
      return reading.reject(
          noises.get(1).place(),
          "%s and %s both set the noise: keep one."
              .formatted(noises.get(0).name(), noises.get(1).name()));
    }
    if (axes.stream().mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b)
        > MOST_POINTS) {
      return reading.reject(
          node.place(), "the sweep has more than " + MOST_POINTS + " points: take fewer values.");
    }
    return axes.size() == read.size() ? Optional.of(new Sweep(axes)) : Optional.empty();
  }

  /** Returns the axis of the SNR. */
  public Optional<Axis> snr() {
    return axes.stream().filter(axis -> axis.snr().isPresent()).findFirst();
  }

  /** Returns the axis that curves run along: the SNR unless it has one value, or else the last. */
  public Optional<Axis> main() {
    List<Axis> varied = axes.stream().filter(axis -> axis.values().size() > 1).toList();
    List<Axis> candidates = varied.isEmpty() ? axes : varied;
    return snr().filter(candidates::contains).or(() -> candidates.stream().reduce((a, b) -> b));
  }

  /** Returns every combination of values; the last axis changes fastest. */
  public List<Point> points() {
    List<Point> points = List.of(new Point(Map.of()));
    for (Axis axis : axes) {
      List<Point> longer = new ArrayList<>();
      for (Point point : points) {
        for (Axis.Value value : axis.values()) {
          Map<String, Axis.Value> values = new LinkedHashMap<>(point.values());
          values.put(axis.name(), value);
          longer.add(new Point(values));
        }
      }
      points = longer;
    }
    return points;
  }
}
