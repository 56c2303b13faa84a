package org.waveloom.engine.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waveloom.scenario.Axis;
import org.waveloom.scenario.Point;
import org.waveloom.scenario.Scenario;
import org.waveloom.scenario.text.Amount;

/** Skips a series's higher SNRs once a point has ended with an error rate below the floor. */
final class Floor {
  private Floor() {}

  /** Workers run ahead, so a skipped cell may hold counts; they are not reported. */
  static void apply(Series series, Cell ended, Scenario scenario) {
    if (!ended.done || ended.errorRate() >= scenario.stop().floor()) {
      return;
    }
    String curve = others(ended.point, scenario).key();
    for (Cell cell : series.cells.values()) {
      if (level(cell) > level(ended) && others(cell.point, scenario).key().equals(curve)) {
        cell.skipped = true;
      }
    }
  }

  private static double level(Cell cell) {
    return cell.point.snr().map(snr -> snr.decibels()).orElse(0.0);
  }

  private static Point others(Point point, Scenario scenario) {
    String snr = scenario.sweep().snr().map(Axis::name).orElse("");
    return point.on(name -> !name.equals(snr));
  }

  /** Returns a sentence for each curve of a series that has skipped points. */
  static List<String> notices(Series series, Scenario scenario) {
    Map<String, Cell> firstSkipped = new LinkedHashMap<>();
    for (Cell cell : series.cells.values()) {
      if (cell.skipped && series.failure.isEmpty()) {
        firstSkipped.putIfAbsent(others(cell.point, scenario).key(), cell);
      }
    }
    List<String> notices = new ArrayList<>();
    for (Cell cell : firstSkipped.values()) {
      notices.add(
          "%s: skipped %s and higher, as %s had fallen below the floor of %s."
              .formatted(
                  series.name,
                  cell.point,
                  cell.firstErrorRate().orElseThrow(),
                  Amount.print(scenario.stop().floor())));
    }
    return notices;
  }
}
