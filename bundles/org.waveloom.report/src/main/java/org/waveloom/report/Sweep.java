package org.waveloom.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Axis;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Point;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.plot.Pen;
import org.waveloom.report.Measure.Sample;
import org.waveloom.report.Measure.Series;

/**
 * A run's results, arranged by metric. Curves run along one axis: the main one, or if that has a
 * single value, the last that has more. Each combination of the other axes is a panel.
 */
final class Sweep {
  private static final int NONE = -1;

  private final Results results;
  private final int along;
  private final List<Measure> measures = new ArrayList<>();
  private final List<Measure> differences = new ArrayList<>();

  Sweep(Results results) {
    this.results = results;
    this.along = along(results.axes());
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    for (VariantResult variant : results.variants()) {
      for (Point point : variant.points()) {
        point.readings().forEach(each -> quantities.putIfAbsent(each.metric(), each.quantity()));
      }
    }
    quantities.forEach(this::collect);
  }

  Results results() {
    return results;
  }

  List<Measure> measures() {
    return measures;
  }

  List<Measure> differences() {
    return differences;
  }

  /** Tells whether there is an axis for curves to run along. */
  boolean varies() {
    return along != NONE;
  }

  Axis axis() {
    return results.axes().get(along);
  }

  Coordinate positionOf(Sample sample) {
    return sample.coordinates().get(along);
  }

  List<Coordinate> panelOf(Sample sample) {
    List<Coordinate> panel = new ArrayList<>(sample.coordinates());
    if (varies()) {
      panel.remove(along);
    }
    return panel;
  }

  List<List<Coordinate>> panels(Measure measure) {
    return samples(measure).stream().map(this::panelOf).distinct().toList();
  }

  /** Names a panel, as in "linewidth = 100 kHz"; empty if the sweep has one axis. */
  String describe(List<Coordinate> panel) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < panel.size(); i++) {
      Axis axis = results.axes().get(varies() && i >= along ? i + 1 : i);
      text.add(axis.name() + " = " + panel.get(i).shown());
    }
    return text.toString();
  }

  /** Tells whether a metric, such as the PAPR, stays the same along every curve. */
  boolean isFlat(Measure measure) {
    if (!varies() || measure.isProbability()) {
      return false;
    }
    List<List<Sample>> curves = new ArrayList<>();
    for (Series series : measure.series()) {
      Map<List<Coordinate>, List<Sample>> byPanel = new LinkedHashMap<>();
      for (Sample sample : series.samples()) {
        byPanel.computeIfAbsent(panelOf(sample), panel -> new ArrayList<>()).add(sample);
      }
      curves.addAll(byPanel.values());
    }
    return curves.stream().anyMatch(curve -> curve.size() > 1)
        && curves.stream().allMatch(Measure::isFlat);
  }

  /** Returns the order of the sweep's points, in which the last axis changes fastest. */
  Comparator<List<Coordinate>> order() {
    Comparator<List<Coordinate>> order = Comparator.comparingInt(List::size);
    for (int i = 0; i < results.axes().size(); i++) {
      int axis = i;
      Map<Coordinate, Integer> ranks = new HashMap<>();
      results.axes().get(axis).values().forEach(value -> ranks.putIfAbsent(value, ranks.size()));
      order = order.thenComparingInt(point -> ranks.getOrDefault(point.get(axis), 0));
    }
    return order;
  }

  private static List<Sample> samples(Measure measure) {
    return measure.series().stream().flatMap(series -> series.samples().stream()).toList();
  }

  private static int along(List<Axis> axes) {
    int last = NONE;
    for (int i = 0; i < axes.size(); i++) {
      if (axes.get(i).values().size() > 1) {
        if (axes.get(i).main()) {
          return i;
        }
        last = i;
      }
    }
    return last;
  }

  private void collect(String metric, Quantity quantity) {
    Measure measure = new Measure(metric, quantity, false, new ArrayList<>());
    Measure paired = new Measure(metric, quantity, true, new ArrayList<>());
    for (int index = 0; index < results.variants().size(); index++) {
      collect(index, measure, paired);
    }
    measures.add(measure);
    if (!paired.series().isEmpty() && !paired.is(Quantity.Nature.THEORY)) {
      differences.add(paired);
    }
  }

  private void collect(int index, Measure measure, Measure paired) {
    VariantResult variant = results.variants().get(index);
    List<Sample> own = new ArrayList<>();
    Map<String, List<Sample>> byOther = new LinkedHashMap<>();
    for (Point point : variant.points()) {
      for (Reading reading : point.readings()) {
        if (reading.metric().equals(measure.metric())) {
          own.add(new Sample(point.coordinates(), reading.estimate()));
          for (Difference difference : reading.differences()) {
            byOther
                .computeIfAbsent(difference.from(), from -> new ArrayList<>())
                .add(new Sample(point.coordinates(), difference.estimate()));
          }
        }
      }
    }
    if (!own.isEmpty()) {
      measure.series().add(new Series(variant.name(), Pen.of(index), own));
    }
    byOther.forEach(
        (other, samples) -> {
          Pen pen = new Pen(index, other.equals(results.variants().get(0).name()) ? 0 : 1);
          paired.series().add(new Series(variant.name() + " − " + other, pen, samples));
        });
  }
}
