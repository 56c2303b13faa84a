package org.waveloom.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.waveloom.scenario.text.Node;

/** One point of a sweep: a value for each axis, by the axis's name. */
public record Point(Map<String, Axis.Value> values) {
  /** Returns the noise level, if an axis sets it. */
  public Optional<Snr> snr() {
    return values.entrySet().stream()
        .flatMap(
            entry ->
                SnrMeasure.named(entry.getKey())
                    .map(measure -> new Snr(measure, entry.getValue().number()))
                    .stream())
        .findFirst();
  }

  /** Returns the number of its first frame along the time axis; 0 without one. */
  public long time() {
    Axis.Value time = values.get(Timeline.NAME);
    return time == null ? 0 : Math.round(time.number());
  }

  /** Returns what the variables stand for here. */
  public Map<String, Node> variables() {
    Map<String, Node> variables = new LinkedHashMap<>();
    values.forEach((name, value) -> variables.put(name, value.node()));
    return variables;
  }

  /** Returns this point on some of its axes. */
  public Point on(Predicate<String> axes) {
    Map<String, Axis.Value> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(axes.negate());
    return new Point(kept);
  }

  /** Returns text that depends on the values alone, not on their spelling or the axes' order. */
  public String key() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue().text())
        .sorted()
        .collect(Collectors.joining(","));
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue().shown())
        .collect(Collectors.joining(", "));
  }
}
