package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveloom.api.Figure;
import org.waveloom.api.metric.Quantity;
import org.waveloom.engine.link.Failure;
import org.waveloom.engine.result.Estimate;
import org.waveloom.engine.result.Results;
import org.waveloom.engine.result.Results.Coordinate;
import org.waveloom.engine.result.Setup.PluginVersion;
import org.waveloom.engine.result.VariantResult;
import org.waveloom.engine.result.VariantResult.Difference;
import org.waveloom.engine.result.VariantResult.Reading;
import org.waveloom.engine.statistics.Crossing;
import org.waveloom.engine.statistics.Tally;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Sweep;

/** Reads a comparison's counts into results. */
public final class Findings {
  private final Comparison comparison;
  private final Sweep sweep;
  private final String mainAxis;
  private final List<Level> levels;

  /** A target, with its level in the metric's unit. */
  public record Level(String metric, double at) {}

  /** Reads a comparison, whose board the caller must hold. */
  public Findings(Comparison comparison, List<Level> levels) {
    this.comparison = comparison;
    this.sweep = comparison.scenario().sweep();
    this.mainAxis = sweep.main().map(Axis::name).orElse("");
    this.levels = levels;
  }

  /**
   * Returns the axes, with any values that a revision of the scenario dropped but that have counts.
   */
  public List<Results.Axis> axes() {
    List<Results.Axis> axes = new ArrayList<>();
    for (Axis axis : sweep.axes()) {
      Map<String, Coordinate> values = new LinkedHashMap<>();
      Stream.concat(
              axis.values().stream(),
              comparison.series().stream()
                  .flatMap(series -> series.cells.values().stream().filter(Cell::isReported))
                  .flatMap(cell -> Stream.ofNullable(cell.point.values().get(axis.name()))))
          .forEach(value -> values.putIfAbsent(value.text(), coordinate(value)));
      boolean main = axis.name().equals(mainAxis);
      axes.add(new Results.Axis(axis.name(), axis.label(), List.copyOf(values.values()), main));
    }
    return axes;
  }

  /** Returns each series's results. */
  public List<VariantResult> variants() {
    List<String> keys = sweep.points().stream().map(Point::key).toList();
    List<VariantResult> variants = new ArrayList<>();
    for (Series series : comparison.series()) {
      List<Series> references = references(series);
      List<VariantResult.Point> points =
          Stream.concat(keys.stream(), series.cells.keySet().stream())
              .distinct()
              .flatMap(key -> Stream.ofNullable(series.cells.get(key)))
              .filter(Cell::isReported)
              .map(cell -> point(cell, references))
              .toList();
      variants.add(
          new VariantResult(
              series.name,
              series.link,
              points,
              targets(series),
              figures(series),
              List.copyOf(series.limits),
              series.failure.map(Failure::message)));
    }
    return variants;
  }

  /** Returns what was skipped. */
  public List<String> notices() {
    return comparison.series().stream()
        .flatMap(series -> Floor.notices(series, comparison.scenario()).stream())
        .toList();
  }

  /** Returns every version of a plugin that a series used. */
  public List<PluginVersion> plugins() {
    return comparison.series().stream()
        .flatMap(series -> series.plugins.stream())
        .distinct()
        .toList();
  }

  /** The first series, and for a later version of a variant also its first version. */
  private List<Series> references(Series series) {
    List<Series> all = comparison.series();
    Series original =
        all.stream()
            .filter(other -> other.variant.equals(series.variant))
            .findFirst()
            .orElseThrow();
    return Stream.of(all.get(0), original)
        .distinct()
        .filter(other -> !other.equals(series))
        .toList();
  }

  private VariantResult.Point point(Cell cell, List<Series> references) {
    List<Reading> readings = new ArrayList<>();
    for (String metric : cell.names) {
      Tally tally = cell.tally(metric).orElseThrow();
      List<Difference> differences = new ArrayList<>();
      for (Series reference : references) {
        Optional.ofNullable(reference.cells.get(cell.key))
            .filter(Cell::isReported)
            .flatMap(other -> other.tally(metric))
            .flatMap(tally::minus)
            .ifPresent(estimate -> differences.add(new Difference(reference.name, estimate)));
      }
      readings.add(
          new Reading(metric, tally.quantity(), tally.estimate(), tally.counts(), differences));
    }
    return new VariantResult.Point(coordinates(cell.point), cell.frames, readings);
  }

  private List<VariantResult.Target> targets(Series series) {
    if (levels.isEmpty()) {
      return List.of();
    }
    Map<String, List<Cell>> own = curves(series);
    Map<String, List<Cell>> reference = curves(comparison.series().get(0));
    List<VariantResult.Target> targets = new ArrayList<>();
    for (Point curve : sweep.points().stream().map(sweep::curve).distinct().toList()) {
      for (Level level : levels) {
        Crossing found = crossing(own.getOrDefault(curve.key(), List.of()), level);
        Crossing first = crossing(reference.getOrDefault(curve.key(), List.of()), level);
        targets.add(
            new VariantResult.Target(
                coordinates(curve),
                level.metric(),
                level.at(),
                found.value(),
                found.low(),
                found.high(),
                first.value() - found.value()));
      }
    }
    return targets;
  }

  /** The first series also shows what follows the time. */
  private List<Figure> figures(Series series) {
    List<Figure> figures = new ArrayList<>();
    if (series.equals(comparison.series().get(0))) {
      sweep.timeline().map(Gallery::conditions).ifPresent(figures::addAll);
    }
    figures.addAll(series.gallery.figures(series.cells.values()));
    return figures;
  }

  private Map<String, List<Cell>> curves(Series series) {
    return series.cells.values().stream()
        .filter(Cell::isReported)
        .collect(Collectors.groupingBy(cell -> sweep.curve(cell.point).key()));
  }

  private Crossing crossing(List<Cell> curve, Level level) {
    NavigableMap<Double, Estimate> estimates = new TreeMap<>();
    boolean logarithmic = false;
    for (Cell cell : curve) {
      Optional<Tally> tally = cell.tally(level.metric());
      Axis.Value position = cell.point.values().get(mainAxis);
      if (tally.isPresent() && position != null) {
        estimates.put(position.number(), tally.get().estimate());
        Quantity.Nature nature = tally.get().quantity().nature();
        logarithmic = nature == Quantity.Nature.ERROR_RATE || nature == Quantity.Nature.THEORY;
      }
    }
    return Crossing.find(estimates, level.at(), logarithmic)
        .orElse(new Crossing(Double.NaN, Double.NaN, Double.NaN));
  }

  private List<Coordinate> coordinates(Point point) {
    return sweep.axes().stream()
        .flatMap(axis -> Stream.ofNullable(point.values().get(axis.name())))
        .map(Findings::coordinate)
        .toList();
  }

  private static Coordinate coordinate(Axis.Value value) {
    return new Coordinate(value.text(), value.shown(), value.number());
  }
}
