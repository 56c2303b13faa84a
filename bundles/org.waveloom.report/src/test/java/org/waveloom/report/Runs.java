package org.waveloom.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.Setup;
import org.waveloom.engine.result.Setup.PluginVersion;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Reading;

/** The parts that tests build results from. */
final class Runs {
  static final Quantity BER = Quantity.errorRate("Bit error rate");
  static final Quantity BLER = Quantity.errorRate("Block error rate");
  static final Quantity BMI = Quantity.merit("Bitwise mutual information", "bit/symbol");
  static final Quantity PAPR = Quantity.cost("PAPR", "dB");

  private Runs() {}

  static Setup setup(String name, String description) {
    return new Setup(
        name,
        description,
        1,
        Map.of("seed", Long.MAX_VALUE, "link", Map.of("channel", List.of("awgn"), "rate", 0.75)),
        "format: 1\nname: " + name + "\nlink:\n  modulation: {type: qam, order: 64}\n",
        List.of(
            new PluginVersion("demapper", "awgn", "org.example", "1.0.0", "c0ffee42".repeat(8))),
        2,
        true);
  }

  static Results run(List<Axis> axes, VariantResult... variants) {
    return new Results(setup("trial", ""), axes, List.of(variants), List.of(), true, 1.5, 0);
  }

  static Axis axis(String name, String label, boolean main, double... values) {
    return new Axis(name, label, Arrays.stream(values).mapToObj(Runs::at).toList(), main);
  }

  static Axis ebn0(double... values) {
    return axis("ebn0", "Eb/N0 (dB)", true, values);
  }

  static Coordinate at(double value) {
    return new Coordinate(Numerals.exact(value), Numerals.exact(value), value);
  }

  static Coordinate named(String name) {
    return new Coordinate(name, name, Double.NaN);
  }

  static VariantResult variant(String name, List<Point> points, Figure... figures) {
    return new VariantResult(
        name,
        Map.of("modulation", "qam"),
        points,
        List.of(),
        List.of(figures),
        List.of(),
        Optional.empty());
  }

  static Point point(List<Coordinate> coordinates, Reading... readings) {
    return new Point(coordinates, 40, List.of(readings));
  }

  static Reading reading(
      String metric, Quantity quantity, Estimate estimate, Difference... differences) {
    List<Double> sums = List.of(estimate.value() * estimate.samples(), 1.0 * estimate.samples());
    return new Reading(metric, quantity, estimate, sums, List.of(differences));
  }

  /** Returns one point for each value, at 0, 1, 2 and so on. */
  static List<Point> curve(String metric, Quantity quantity, double halfWidth, double... values) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      points.add(point(List.of(at(i)), reading(metric, quantity, about(values[i], halfWidth))));
    }
    return points;
  }

  static Estimate about(double value, double halfWidth) {
    return new Estimate(value, value - halfWidth, value + halfWidth, 1000);
  }

  /** Returns an error rate as a run that stops at 100 errors would find it. */
  static Estimate rate(double probability, long mostTrials) {
    long trials = (long) Math.min((double) mostTrials, Math.max(200, 100 / probability));
    double errors = Math.floor(probability * trials);
    double spread = 2 * Math.sqrt(errors * (1 - errors / trials));
    double high = Math.min(1, (errors + spread + 3) / trials);
    return new Estimate(errors / trials, Math.max(0, errors - spread) / trials, high, trials);
  }
}
