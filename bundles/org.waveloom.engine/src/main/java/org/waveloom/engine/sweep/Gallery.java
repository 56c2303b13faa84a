package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.api.Figure;
import org.waveloom.engine.link.Portrait;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Timeline;

/** Chooses a series's plots: those of its training, and for each model those of one sweep point. */
final class Gallery {
  private final List<Figure> training = new ArrayList<>();

  void addTraining(List<Figure> figures) {
    training.addAll(figures);
  }

  /**
   * Keeps the plots of each model's last point with counts, and of those that may yet become it.
   */
  static void thin(Iterable<Cell> cells) {
    Map<String, Cell> last = new LinkedHashMap<>();
    boolean settled = true;
    for (Cell cell : cells) {
      settled &= cell.done || cell.skipped;
      if (settled && cell.isReported()) {
        Cell earlier = last.put(cell.modelLabel, cell);
        if (earlier != null) {
          earlier.figures = List.of();
        }
      }
    }
  }

  List<Figure> figures(Iterable<Cell> cells) {
    Map<String, Cell> last = new LinkedHashMap<>();
    for (Cell cell : cells) {
      if (cell.isReported() && !cell.figures.isEmpty()) {
        last.put(cell.modelLabel, cell);
      }
    }
    List<Figure> figures = new ArrayList<>();
    for (Cell cell : last.values()) {
      for (Figure figure : cell.figures) {
        boolean cloud = figure.series().stream().anyMatch(s -> s.style() == Figure.Style.CLOUD);
        figures.add(Portrait.labelled(figure, cloud ? cell.point.toString() : cell.modelLabel));
      }
      cell.tallies.forEach(
          tally ->
              tally.figures().forEach(f -> figures.add(Portrait.labelled(f, cell.modelLabel))));
    }
    figures.addAll(training);
    return figures;
  }

  /** Returns a plot of each quantity that follows the time. */
  static List<Figure> conditions(Timeline timeline) {
    return timeline.followers().stream()
        .map(
            axis ->
                Figure.of(
                    "Schedule of " + axis.name(),
                    Figure.Axis.linear(timeline.time().label()),
                    Figure.Axis.linear(axis.label()),
                    Figure.Series.of(
                        "", Figure.Style.LINE, numbers(timeline.time()), numbers(axis))))
        .toList();
  }

  private static double[] numbers(Axis axis) {
    return axis.values().stream().mapToDouble(Axis.Value::number).toArray();
  }
}
