package org.waveloom.engine.sweep;

import java.util.List;
import java.util.Map;
import org.waveloom.engine.plan.Setting;
import org.waveloom.scenario.Point;

/** The frames from {@code start} up to {@code end} of one point, for some variants. */
record Order(Point point, long start, long end, boolean countsErrors, List<Part> parts) {
  /** One variant's part, with the state that its blocks start from. */
  record Part(String variant, Setting setting, Map<String, float[]> state) {}
}
