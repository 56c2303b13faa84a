package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.waveloom.scenario.plugin.BlockType;
import org.waveloom.scenario.plugin.Catalog;
import org.waveloom.scenario.plugin.Declaration;
import org.waveloom.scenario.plugin.InstalledPlugin;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Parameter;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;

/**
 * The place in a link where {@code compare} puts each plugin of a kind: the kind's slot, the front
 * of the channel, or else the first parameter that takes such a block.
 *
 * @param current the block that stands there, which may be none
 * @param slots gives the link's slots that change when another block stands there
 */
record BlockSite(Node current, UnaryOperator<Node> slots, Place place) {
  static Optional<BlockSite> find(Node.Mapping link, Kind kind, Catalog catalog, Place place) {
    Node.Mapping nothing = Node.Mapping.empty(place);
    List<Node> channel = link.get("channel").map(Node::asList).orElse(List.of());
    if (kind == Kind.CHANNEL) {
      return Optional.of(
          new BlockSite(
              channel.isEmpty() ? nothing : channel.get(0),
              block -> nothing.with("channel", inserted(channel, block)),
              place));
    }
    Optional<BlockSite> site = within(link, Sections.LINK, kind, catalog, place);
    for (int i = 0; i < channel.size() && site.isEmpty(); i++) {
      int position = i;
      site =
          inside(channel.get(i), Kind.CHANNEL, kind, catalog, place)
              .map(found -> found.then(b -> nothing.with("channel", set(channel, position, b))));
    }
    return site;
  }

  /** Searches a mapping's parameters, then the blocks among them. The result is that mapping. */
  private static Optional<BlockSite> within(
      Node.Mapping written, Declaration declared, Kind kind, Catalog catalog, Place place) {
    for (boolean nested : List.of(false, true)) {
      for (Parameter parameter : declared.parameters()) {
        if (!(parameter.type() instanceof BlockType type)) {
          continue;
        }
        Node value =
            written
                .get(parameter.name())
                .orElse(Node.Scalar.of(parameter.fallback().orElse(""), place));
        Optional<BlockSite> site =
            nested
                ? inside(value, type.kind(), kind, catalog, place)
                : Optional.of(new BlockSite(value, UnaryOperator.identity(), place))
                    .filter(direct -> type.kind() == kind);
        if (site.isPresent()) {
          return site.map(found -> found.then(block -> written.with(parameter.name(), block)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<BlockSite> inside(
      Node block, Kind own, Kind kind, Catalog catalog, Place place) {
    return typeOf(block)
        .flatMap(type -> catalog.find(own, type))
        .flatMap(plugin -> within(block.asBlock(), plugin.parameters(), kind, catalog, place));
  }

  private BlockSite then(UnaryOperator<Node> outer) {
    return new BlockSite(current, block -> outer.apply(slots.apply(block)), place);
  }

  private static Optional<String> typeOf(Node block) {
    return block
        .asBlock()
        .get("type")
        .filter(Node.Scalar.class::isInstance)
        .map(type -> ((Node.Scalar) type).text().toLowerCase(Locale.ROOT));
  }

  private static Node inserted(List<Node> items, Node block) {
    List<Node> longer = new ArrayList<>(items);
    if (items.stream().noneMatch(item -> typeOf(item).equals(typeOf(block)))) {
      longer.add(0, block);
    }
    return new Node.Sequence(longer, block.place());
  }

  private static Node set(List<Node> items, int position, Node block) {
    List<Node> changed = new ArrayList<>(items);
    changed.set(position, block);
    return new Node.Sequence(changed, block.place());
  }

  /** Returns the type of the block that stands there. */
  Optional<String> type() {
    return typeOf(current);
  }

  /** Returns the slots with another plugin there, which inherits the parameters that it shares. */
  Node.Mapping replacedBy(InstalledPlugin plugin) {
    Node.Mapping block =
        Node.Mapping.empty(place).with("type", Node.Scalar.of(plugin.type(), place));
    if (plugin.kind() != Kind.CHANNEL) {
      for (String name : plugin.parameters().names()) {
        Optional<Node> inherited = current.asBlock().get(name);
        block = inherited.isPresent() ? block.with(name, inherited.get()) : block;
      }
    }
    return (Node.Mapping) slots.apply(block);
  }
}
