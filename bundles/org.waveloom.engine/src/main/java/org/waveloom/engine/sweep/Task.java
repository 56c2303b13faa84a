package org.waveloom.engine.sweep;

import java.util.List;
import org.waveloom.engine.plan.Setting;
import org.waveloom.scenario.Point;

/** The frames from {@code start} up to {@code end} of one point, for the series that need them. */
record Task(Point point, long start, long end, boolean countsErrors, List<Part> parts) {
  /** One series's part. */
  record Part(Series series, Cell cell, Setting setting) {}

  /** Returns what is left to do without one series. */
  Task without(Series series) {
    List<Part> rest = parts.stream().filter(part -> !part.series().equals(series)).toList();
    return new Task(point, start, end, countsErrors, rest);
  }
}
