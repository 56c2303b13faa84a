package org.waveloom.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.plugin.NumberType;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.DecimalCommas;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Span;
import org.waveloom.scenario.text.YamlWriter;

/**
 * One axis of the sweep: the SNR, or a variable.
 *
 * @param name its key
 * @param values its values, in the order written
 * @param place where it was written
 */
public record Axis(String name, List<Value> values, Place place) {
  static final NumberType DECIBELS = new NumberType(Double.class, "dB", -100, false, 300);

  /**
   * One value.
   *
   * @param node what a variable is replaced by
   * @param text its one spelling, for tables and random streams: a number is in its base unit
   * @param shown its spelling for people
   * @param number its number, or NaN
   */
  public record Value(Node node, String text, String shown, double number) {
    static Value of(Node written) {
      Node number = DecimalCommas.withPoints(written);
      Node node = Amount.parse(number).isPresent() ? number : written;
      String line = node instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.line(node);
      return Amount.parse(node)
          .map(amount -> new Value(node, Amount.print(amount.number()), line, amount.number()))
          .orElse(new Value(node, line, line, Double.NaN));
    }
  }

  static Optional<Axis> read(String name, Node.Entry entry, Reading reading) {
    Optional<List<Node>> nodes = expand(name, entry.value(), reading);
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    if (nodes.get().size() > Sweep.MOST_POINTS) {
      return reading.reject(
          entry.place(), name + " has more than " + Sweep.MOST_POINTS + " values: take fewer.");
    }
    if (SnrMeasure.named(name).isPresent()
        && nodes.get().stream().anyMatch(node -> DECIBELS.read(node, name, reading).isEmpty())) {
      return Optional.empty();
    }
    List<Value> values = nodes.get().stream().map(Value::of).toList();
    Set<String> seen = new HashSet<>();
    for (Value value : values) {
      if (!seen.add(value.text())) {
        return reading.reject(
            entry.place(), "%s holds %s twice: remove one.".formatted(name, value.shown()));
      }
    }
    return values.isEmpty()
        ? reading.mismatch(entry.value(), name, "a value, a list, or a range such as 0..10 step 2")
        : Optional.of(new Axis(name, values, entry.place()));
  }

  private static Optional<List<Node>> expand(String name, Node node, Reading reading) {
    if (reading.mayBeTwoNumbers(node, name)) {
      return Optional.empty();
    }
    if (!Span.isWritten(node)) {
      return Optional.of(node.asList());
    }
    Optional<Span> span = Span.parse(node).filter(range -> range.count() > 0);
    if (span.isEmpty()) {
      return reading.mismatch(
          node, name, "a range in one unit whose step leads to its end, such as 9..12 step 0.5");
    }
    if (span.get().count() > Sweep.MOST_POINTS) {
      return reading.mismatch(node, name, "at most " + Sweep.MOST_POINTS + " values");
    }
    return Optional.of(
        span.get().values().stream()
            .<Node>map(amount -> Node.Scalar.of(amount.shown(), node.place()))
            .toList());
  }

  /** Returns the measure of the SNR, if this is that axis. */
  public Optional<SnrMeasure> snr() {
    return SnrMeasure.named(name);
  }

  /** Returns its name on a plot, with its unit. */
  public String label() {
    if (name.equals(Timeline.NAME)) {
      return "Time (frames)";
    }
    return snr()
        .map(measure -> measure.label() + " (dB)")
        .orElse(unit().isEmpty() ? name : name + " (" + unit() + ")");
  }

  String unit() {
    return values.stream()
        .flatMap(value -> Amount.parse(value.node()).stream())
        .map(Amount::unit)
        .filter(written -> !written.isEmpty())
        .findFirst()
        .orElse("");
  }
}
