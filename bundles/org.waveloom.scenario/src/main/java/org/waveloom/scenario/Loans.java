package org.waveloom.scenario;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.YamlWriter;

/**
 * Finds the blocks whose {@code from} names a variant and no folder. Such a block is the other
 * variant's, with its own parameters laid over it; the engine hands over the weights.
 */
final class Loans {
  private final Set<String> names;
  private final List<Variant> earlier;
  private final Reading reading;
  private final List<Loan> found = new ArrayList<>();

  Loans(Set<String> names, List<Variant> earlier, Reading reading) {
    this.names = names;
    this.earlier = earlier;
    this.reading = reading;
  }

  List<Loan> found() {
    return List.copyOf(found);
  }

  /** Returns a link with those blocks written out. */
  Node.Mapping resolve(Node.Mapping link) {
    return resolve(link, List.of());
  }

  private Node.Mapping resolve(Node.Mapping node, List<String> path) {
    if (!path.isEmpty()
        && node.get("from").orElse(node) instanceof Node.Scalar from
        && namesVariant(from)) {
      return borrow(node, path, from).orElse(node);
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>(node.entries());
    entries.replaceAll(
        (key, entry) ->
            entry.value() instanceof Node.Mapping inner
                ? new Node.Entry(
                    entry.place(),
                    resolve(inner, Stream.concat(path.stream(), Stream.of(key)).toList()))
                : entry);
    return new Node.Mapping(entries, node.place());
  }

  private boolean namesVariant(Node.Scalar from) {
    try {
      return names.contains(from.text()) && reading.catalog().files().find(from).isEmpty();
    } catch (InvalidPathException onlyAName) {
      return true;
    }
  }

  private Optional<Node.Mapping> borrow(Node.Mapping own, List<String> path, Node.Scalar from) {
    Optional<Node.Mapping> block =
        earlier.stream()
            .filter(other -> other.name().equals(from.text()))
            .findFirst()
            .map(Variant::link);
    if (block.isEmpty()) {
      return reading.reject(
          from.place(),
          "from can only name an earlier variant: move \"%s\" above this one."
              .formatted(from.text()));
    }
    for (String key : path) {
      block = block.flatMap(outer -> outer.get(key)).map(Node::asBlock);
    }
    String role = String.join(".", path);
    Optional<String> type = own.get("type").map(YamlWriter::line);
    if (block.isEmpty()
        || (type.isPresent() && !type.equals(block.get().get("type").map(YamlWriter::line)))) {
      return reading.reject(
          from.place(),
          "variant \"%s\" has no such %s: name one that learns it.".formatted(from.text(), role));
    }
    Optional<Node> learn = own.get("learn");
    String flag = learn.map(YamlWriter::line).orElse("false").toLowerCase(Locale.ROOT);
    if (!Set.of("true", "false").contains(flag)) {
      reading.mismatch(learn.orElseThrow(), "learn", "true or false");
    }
    found.add(new Loan(role, from.text(), flag.equals("true"), from.place()));
    Node.Mapping merged = block.get().overlaid(own.without(Set.of("from", "learn")));
    return Optional.of(new Node.Mapping(merged.entries(), own.place()));
  }
}
