package org.waveloom.engine.sweep;

import org.waveloom.scenario.StopRule;

/** Guesses how much of a sweep is left, for the progress bar. */
public final class Forecast {
  /** By how much the frames per error are taken to grow from one SNR to the next. */
  private static final double GROWTH = 4;

  private Forecast() {}

  /** Returns the frames still to run, counted once for each series. */
  public static double framesLeft(Comparison comparison) {
    StopRule stop = comparison.scenario().stop();
    double left = 0;
    for (Series series : comparison.series()) {
      left += series.openCells().isEmpty() ? 0 : framesLeft(series, stop);
    }
    return left;
  }

  private static double framesLeft(Series series, StopRule stop) {
    double left = 0;
    double needed = stop.errors() / GROWTH;
    double rate = 1;
    for (Cell cell : series.cells.values()) {
      if (cell.frames > 0) {
        needed = stop.errors() * (double) cell.frames / Math.max(0.5, (double) cell.wrongWords);
        rate = cell.errorRate();
      } else if (rate < stop.floor()) {
        break;
      } else {
        needed *= GROWTH;
        rate /= GROWTH;
      }
      if (!cell.done && !cell.skipped) {
        left += Math.max(0, Math.min(needed, (double) stop.frames()) - cell.frames);
      }
    }
    return left;
  }

  /** Says what is being run, such as "ebn0 10.5". */
  public static String status(Comparison comparison) {
    return comparison.series().stream()
        .flatMap(series -> series.openCells().stream().limit(1).map(cell -> status(series, cell)))
        .findFirst()
        .orElse("");
  }

  private static String status(Series series, Cell cell) {
    String point = cell.point.toString();
    return "%s%s: %d frames%s"
        .formatted(
            series.name,
            point.isEmpty() ? "" : " at " + point,
            cell.frames,
            errors(cell.wrongWords));
  }

  private static String errors(long count) {
    return count == 0 ? "" : ", " + count + (count == 1 ? " error" : " errors");
  }
}
