package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.BlockType;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;

/**
 * A metric as a scenario uses it.
 *
 * @param name its name in tables: its type, unless the scenario gives another
 * @param block the metric
 * @param written what the scenario says, with the keys that are not the plugin's
 */
public record MetricSpec(String name, BlockSpec block, Node.Mapping written) {
  /** Reads the metrics that can be read. Beside parameters, each may have a name and some keys. */
  static List<MetricSpec> readAll(Node node, Set<String> keys, Reading reading) {
    Set<String> ours = new HashSet<>(keys);
    ours.add("name");
    List<MetricSpec> metrics = new ArrayList<>();
    for (Node item : node.asList()) {
      Node.Mapping written = item.asBlock();
      new BlockType(Kind.METRIC)
          .specify(written.without(ours), reading)
          .flatMap(block -> named(block, written, reading))
          .ifPresent(metrics::add);
    }
    return metrics;
  }

  private static Optional<MetricSpec> named(
      BlockSpec block, Node.Mapping written, Reading reading) {
    Node name = written.get("name").orElse(Node.Scalar.of(block.plugin().type(), block.place()));
    return name instanceof Node.Scalar text
        ? Optional.of(new MetricSpec(text.text(), block, written))
        : reading.mismatch(name, "name", "text");
  }
}
