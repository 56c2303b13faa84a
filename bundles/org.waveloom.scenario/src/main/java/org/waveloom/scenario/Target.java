package org.waveloom.scenario;

import java.util.Optional;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;
import org.waveloom.scenario.text.Node;

/**
 * A level of a metric, to be found along the main axis.
 *
 * @param metric the metric's name
 * @param at the level, which is read once the metric's unit is known
 */
public record Target(String metric, Node at) {
  static Optional<Target> read(Node node, Reading reading) {
    Settings target = Sections.TARGET.settings(node, "a target", reading);
    return target
        .find("metric", String.class)
        .flatMap(metric -> target.find("at", Node.class).map(at -> new Target(metric, at)));
  }
}
