package org.waveloom.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
  static Optional<Target> read(Node node, Optional<Node> metrics, Reading reading) {
    Settings target = Sections.TARGET.settings(node, "a target", reading);
    return target
        .find("metric", String.class)
        .map(name -> spelt(name, metrics.map(Node::asList).orElse(List.of())))
        .flatMap(metric -> target.find("at", Node.class).map(at -> new Target(metric, at)));
  }

  /** Returns a name as the metrics spell it, where only its letter case differs. */
  private static String spelt(String name, List<Node> metrics) {
    List<String> given =
        metrics.stream()
            .flatMap(metric -> metric.asBlock().get("name").stream())
            .flatMap(
                own ->
                    own instanceof Node.Scalar scalar ? Stream.of(scalar.text()) : Stream.empty())
            .filter(name::equalsIgnoreCase)
            .toList();
    return given.size() == 1
        ? given.get(0)
        : given.isEmpty() ? name.toLowerCase(Locale.ROOT) : name;
  }
}
