package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;

/**
 * The axes of a scenario, in the order written. Without any, there is one point.
 *
 * @param timeline what changes in time, if one of the axes is the time
 */
public record Sweep(List<Axis> axes, Optional<Timeline> timeline) {
  static final int MOST_POINTS = 10_000;
  private static final int MOST_AXES = 100;

  /** The columns of the results. */
  private static final Set<String> RESERVED =
      Set.of("variant", "metric", "value", "low", "high", "samples", "at", "gain");

  static Optional<Sweep> read(Node node, Reading reading) {
    if (node instanceof Node.Mapping many && many.entries().size() > MOST_AXES) {
      return reading.reject(
          node.place(), "a sweep may have " + MOST_AXES + " axes: write fixed values in the link.");
    }
    if (!(node instanceof Node.Mapping mapping)) {
      return reading.mismatch(node, "sweep", "axes with their values, such as {ebn0: 0..10}");
    }
    List<Optional<Axis>> read = new ArrayList<>();
    Map<String, Node.Entry> schedules = new LinkedHashMap<>();
    boolean timed = mapping.get(Timeline.NAME).isPresent();
    mapping
        .entries()
        .forEach(
            (name, entry) -> {
              if (RESERVED.contains(name)) {
                read.add(
                    reading.reject(
                        entry.place(), "\"" + name + "\" is a reserved name: rename the axis."));
              } else if (timed
                  && !name.equals(Timeline.NAME)
                  && Timeline.isSchedule(entry.value())) {
                schedules.put(name, entry);
              } else if (!entry.value().isNone()
                  && size(read.stream().flatMap(Optional::stream)) <= MOST_POINTS) {
                read.add(Axis.read(name, entry, reading));
              }
            });
    List<Axis> axes = read.stream().flatMap(Optional::stream).toList();
    Optional<Timeline> timeline =
        axes.stream()
            .filter(axis -> axis.name().equals(Timeline.NAME))
            .findFirst()
            .flatMap(time -> Timeline.read(time, schedules, reading));
    return new Sweep(axes, timeline)
        .checked(node, reading)
        .filter(sweep -> axes.size() == read.size() && timed == timeline.isPresent());
  }

  /** Returns the number of its points, without making them. */
  int size() {
    return (int) size(axes.stream());
  }

  private static double size(Stream<Axis> axes) {
    return axes.mapToDouble(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  private Optional<Sweep> checked(Node node, Reading reading) {
    List<Axis> noises = variables().filter(axis -> axis.snr().isPresent()).toList();
    if (noises.size() > 1) {
      return reading.reject(
          noises.get(1).place(),
          "%s and %s both set the noise: keep one."
              .formatted(noises.get(0).name(), noises.get(1).name()));
    }
    if (size(axes.stream()) > MOST_POINTS) {
      return reading.reject(
          node.place(), "the sweep has more than " + MOST_POINTS + " points: take fewer values.");
    }
    return Optional.of(this);
  }

  /** Returns the axes, and then what follows the time. */
  public Stream<Axis> variables() {
    return Stream.concat(axes.stream(), followers().stream());
  }

  private List<Axis> followers() {
    return timeline.map(Timeline::followers).orElse(List.of());
  }

  /** Returns the axis of the SNR, which may follow the time. */
  public Optional<Axis> snr() {
    return variables().filter(axis -> axis.snr().isPresent()).findFirst();
  }

  /**
   * Returns the axis that curves run along: the time, or the SNR unless it has one value, or else
   * the last.
   */
  public Optional<Axis> main() {
    List<Axis> varied = axes.stream().filter(axis -> axis.values().size() > 1).toList();
    List<Axis> candidates = varied.isEmpty() ? axes : varied;
    return timeline
        .map(Timeline::time)
        .or(() -> snr().filter(candidates::contains))
        .or(() -> candidates.stream().reduce((a, b) -> b));
  }

  /** Returns a point without the main axis, and without what follows it. */
  public Point curve(Point point) {
    String main = main().map(Axis::name).orElse("");
    return point.on(name -> !timeline.map(line -> line.moves(name)).orElse(name.equals(main)));
  }

  /** Returns every combination of values; the last axis changes fastest. */
  public List<Point> points() {
    List<Point> points = List.of(new Point(Map.of()));
    for (Axis axis : axes) {
      List<Axis> together = new ArrayList<>(List.of(axis));
      if (axis.name().equals(Timeline.NAME)) {
        together.addAll(followers());
      }
      List<Point> longer = new ArrayList<>();
      for (Point point : points) {
        for (int index = 0; index < axis.values().size(); index++) {
          Map<String, Axis.Value> values = new LinkedHashMap<>(point.values());
          for (Axis moving : together) {
            values.put(moving.name(), moving.values().get(index));
          }
          longer.add(new Point(values));
        }
      }
      points = longer;
    }
    return points;
  }
}
