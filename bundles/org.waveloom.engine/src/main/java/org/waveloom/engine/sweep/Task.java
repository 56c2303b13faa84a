package org.waveloom.engine.sweep;

import java.util.List;
import java.util.Map;
import org.waveloom.engine.plan.Setting;
import org.waveloom.scenario.Point;

/** An {@link Order} with the cells that wait for it. */
record Task(Point point, long start, long end, boolean countsErrors, List<Part> parts) {
  /** One series's part, with the state that its blocks start from. */
  record Part(Series series, Cell cell, Setting setting, Map<String, float[]> state) {}

  Order order() {
    List<Order.Part> own =
        parts.stream().map(p -> new Order.Part(p.series.variant, p.setting, p.state)).toList();
    return new Order(point, start, end, countsErrors, own);
  }

  /** Returns what is left to do without one series. */
  Task without(Series series) {
    List<Part> rest = parts.stream().filter(part -> !part.series().equals(series)).toList();
    return new Task(point, start, end, countsErrors, rest);
  }
}
