package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waveloom.api.parameter.Schedule;
import org.waveloom.scenario.plugin.NumberType;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.ScheduleType;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.Node;

/**
 * The axis {@code time}, which counts frames, and what changes along it. Each of its values is a
 * point that holds the frames up to the next.
 *
 * @param time the axis
 * @param frames the frames from one value to the next
 * @param followers the SNR or variables that follow a schedule, with a value for each time
 */
public record Timeline(Axis time, long frames, List<Axis> followers) {
  /** The axis's name. */
  public static final String NAME = "time";

  /** Tells whether an entry of a sweep over time is a schedule, and not a value or a block. */
  static boolean isSchedule(Node node) {
    return node instanceof Node.Mapping mapping && !mapping.entries().containsKey("type");
  }

  static Optional<Timeline> read(Axis time, Map<String, Node.Entry> schedules, Reading reading) {
    double[] times = time.values().stream().mapToDouble(Axis.Value::number).toArray();
    long frames = times.length > 1 ? Math.round(times[1] - times[0]) : 0;
    boolean even = IntStream.range(0, times.length).allMatch(i -> times[i] == (double) i * frames);
    if (frames < 1 || !even || !time.unit().isEmpty()) {
      return reading.reject(
          time.place(),
          "time counts frames from 0 in equal whole steps: write a range such as 0..95 step 5.");
    }
    List<Axis> followers = new ArrayList<>();
    schedules.forEach(
        (name, entry) -> follower(name, entry, times.length, reading).ifPresent(followers::add));
    return Optional.of(new Timeline(time, frames, followers))
        .filter(complete -> followers.size() == schedules.size());
  }

  private static Optional<Axis> follower(
      String name, Node.Entry entry, int times, Reading reading) {
    String unit = units(entry.value()).findFirst().orElse("");
    NumberType number = SnrMeasure.named(name).isPresent() ? Axis.DECIBELS : NumberType.real(unit);
    return new ScheduleType(number)
        .read(entry.value(), name, reading)
        .map(
            schedule ->
                IntStream.range(0, times)
                    .mapToObj(i -> Amount.print(((Schedule) schedule).at(i / (times - 1.0))))
                    .map(text -> Node.Scalar.of((text + " " + unit).strip(), entry.place()))
                    .map(Axis.Value::of)
                    .toList())
        .map(values -> new Axis(name, values, entry.place()));
  }

  private static Stream<String> units(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().values().stream().flatMap(entry -> units(entry.value()));
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().flatMap(Timeline::units)
        : Amount.parse(node).map(Amount::unit).filter(unit -> !unit.isEmpty()).stream();
  }

  /** Tells whether an axis of this name is the time, or follows it. */
  public boolean moves(String name) {
    return name.equals(NAME) || followers.stream().anyMatch(axis -> axis.name().equals(name));
  }

  /** Returns text that two timelines share only if their common frames see the same conditions. */
  public String key() {
    return "every "
        + frames
        + " frames"
        + followers.stream()
            .map(axis -> axis.name() + axis.values().stream().map(Axis.Value::text).toList())
            .sorted()
            .toList();
  }
}
