package org.waveloom.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Amount;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.Span;
import org.waveloom.scenario.text.Spelling;

/**
 * What training draws anew for each frame. An SNR that is neither drawn nor fixed by the model is
 * drawn from the range of the sweep.
 *
 * @param model the axes that are fixed
 * @param sources by name, where the others are drawn from
 */
public record Draw(Point model, Map<String, List<Interval>> sources) {
  /** A uniform range, or else the one value that is written. */
  public record Interval(Node written, Optional<Span> range) {
    Axis.Value at(double share) {
      if (range.isEmpty()) {
        return Axis.Value.of(written);
      }
      Span span = range.get();
      double number = span.from().number() + share * (span.to().number() - span.from().number());
      String text = Amount.print(number);
      return new Axis.Value(
          Node.Scalar.of(text + " " + span.to().unit(), written.place()), text, text, number);
    }
  }

  static Optional<Draw> read(
      Node node, Set<String> variables, Point model, Sweep sweep, Reading reading) {
    if (!node.isNone() && !(node instanceof Node.Mapping)) {
      return reading.mismatch(node, "draw", "names with ranges, such as {ebn0: 6..18}");
    }
    Map<String, Node.Entry> entries =
        node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
    Map<String, List<Interval>> sources = new LinkedHashMap<>();
    entries.forEach(
        (name, entry) ->
            source(name, entry, variables, reading).ifPresent(found -> sources.put(name, found)));
    if (sources.size() < entries.size()) {
      return Optional.empty();
    }
    long noises = sources.keySet().stream().filter(SnrMeasure.names()::contains).count();
    if (noises > 1) {
      return reading.reject(node.place(), "draw sets the noise twice: keep one.");
    }
    if (noises == 1) {
      return Optional.of(new Draw(model.on(name -> !SnrMeasure.names().contains(name)), sources));
    }
    if (model.snr().isEmpty()) {
      sweep.snr().ifPresent(axis -> sources.put(axis.name(), List.of(across(axis, node.place()))));
    }
    return Optional.of(new Draw(model, sources));
  }

  private static Optional<List<Interval>> source(
      String name, Node.Entry entry, Set<String> variables, Reading reading) {
    boolean noise = SnrMeasure.named(name).isPresent();
    if (!noise && !variables.contains(name)) {
      List<String> known = new ArrayList<>(SnrMeasure.names());
      known.addAll(variables);
      return reading.reject(
          entry.place(),
          "drawing \"%s\" would have no effect, as the link does not use $%1$s. %s"
              .formatted(name, Spelling.remedy(name, known)));
    }
    if (reading.mayBeTwoNumbers(entry.value(), name)) {
      return Optional.empty();
    }
    List<Interval> intervals = new ArrayList<>();
    for (Node item : entry.value().asList()) {
      Optional<Span> span = Span.parse(item).filter(range -> range.step().isEmpty());
      if (Span.isWritten(item) && span.isEmpty()) {
        return reading.mismatch(item, name, "a range in one unit and without a step, as in 6..18");
      }
      Interval interval = new Interval(item, span);
      if (noise
          && (Axis.DECIBELS.read(interval.at(0).node(), name, reading).isEmpty()
              || Axis.DECIBELS.read(interval.at(1).node(), name, reading).isEmpty())) {
        return Optional.empty();
      }
      intervals.add(interval);
    }
    return intervals.isEmpty()
        ? reading.mismatch(entry.value(), name, "a value, a list, or a range such as 6..18")
        : Optional.of(intervals);
  }

  private static Interval across(Axis axis, Place place) {
    DoubleSummaryStatistics range =
        axis.values().stream().mapToDouble(Axis.Value::number).summaryStatistics();
    Amount from = new Amount(BigDecimal.valueOf(range.getMin()), "dB");
    Amount to = new Amount(BigDecimal.valueOf(range.getMax()), "dB");
    return new Interval(
        Node.Scalar.of(from.shown(), place), Optional.of(new Span(from, to, Optional.empty())));
  }

  /** Returns the point of one frame; {@code shares} gives a number from 0 to 1 for each source. */
  public Point sample(DoubleSupplier shares) {
    Map<String, Axis.Value> values = new LinkedHashMap<>(model.values());
    sources.forEach(
        (name, intervals) -> {
          double position = shares.getAsDouble() * intervals.size();
          int which = Math.min((int) position, intervals.size() - 1);
          values.put(name, intervals.get(which).at(position - which));
        });
    return new Point(values);
  }

  /** Tells whether the link changes from frame to frame, and not only the noise. */
  public boolean changesLink() {
    return !SnrMeasure.names().containsAll(sources.keySet());
  }
}
