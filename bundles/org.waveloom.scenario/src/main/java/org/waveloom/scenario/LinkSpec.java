package org.waveloom.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.plugin.BlockType;
import org.waveloom.scenario.plugin.Kind;
import org.waveloom.scenario.plugin.Reading;
import org.waveloom.scenario.plugin.Settings;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.YamlWriter;

/**
 * One link with its variables replaced. Blocks with a mistake are left out, and reported.
 *
 * @param settings the link's keys
 * @param channels the entries of the channel, in order
 */
public record LinkSpec(Settings settings, List<BlockSpec> channels) {
  private static final int MOST_CHANNELS = 500;
  private static final List<String> FOUNDATIONS =
      List.of(
          "symbol-rate",
          "carrier",
          "frame",
          "code",
          "modulation",
          "pilots",
          "shaping",
          "front-end");

  static LinkSpec read(Node.Mapping written, Reading reading) {
    Settings settings = Sections.LINK.settings(written, "link", reading);
    List<BlockSpec> channels = new ArrayList<>();
    List<Node> entries = settings.list("channel", Node.class);
    if (entries.size() > MOST_CHANNELS) {
      reading.reject(
          settings.placeOf("channel"),
          "the channel may have " + MOST_CHANNELS + " entries: take fewer.");
      return new LinkSpec(settings, channels);
    }
    for (Node entry : entries) {
      if (!entry.isNone()) {
        new BlockType(Kind.CHANNEL).specify(entry, reading).ifPresent(channels::add);
      }
    }
    return new LinkSpec(settings, channels);
  }

  /** Tells whether enough could be read that wiring it finds only new mistakes. */
  public boolean canBeWired() {
    return block(Kind.MODULATION).isPresent()
        && Sections.LINK.names().containsAll(settings.written().entries().keySet())
        && FOUNDATIONS.stream()
            .allMatch(
                key -> settings.values().containsKey(key) || settings.written().get(key).isEmpty());
  }

  /** Returns the block in a slot. */
  public Optional<BlockSpec> block(Kind slot) {
    return settings.find(slot.toString(), BlockSpec.class);
  }

  /** Returns all blocks. */
  public Stream<BlockSpec> blocks() {
    return Stream.concat(settings.within(BlockSpec.class), channels.stream());
  }

  /** Returns the symbol rate in baud. */
  public Optional<Double> symbolRate() {
    return settings.find("symbol-rate", Double.class);
  }

  /** Returns the carrier frequency in hertz. */
  public Optional<Double> carrier() {
    return settings.find("carrier", Double.class);
  }

  /** Returns the data symbols in a frame, if the scenario sets them. */
  public Optional<Integer> frame() {
    return settings.find("frame", Integer.class);
  }

  /** Returns the number of polarisations. */
  public int polarisations() {
    return settings.find("polarisations", Integer.class).orElse(1);
  }

  /** Returns where a key was written, or else the link. */
  public Place placeOf(String key) {
    return settings.placeOf(key);
  }

  /** Returns every setting with its defaults, as maps, lists, texts, numbers and flags. */
  public Map<String, Object> resolved() {
    Map<String, Object> resolved = settings.resolved();
    resolved.replace("channel", channels.stream().map(BlockSpec::resolved).toList());
    return resolved;
  }

  /** Returns a line for each key that is set, as the scenario says it. */
  static Map<String, String> summary(Node.Mapping written) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (var parameter : Sections.LINK.parameters()) {
      written
          .get(parameter.name())
          .map(YamlWriter::line)
          .or(() -> parameter.fallback().filter(text -> parameter.type() instanceof BlockType))
          .ifPresent(line -> lines.put(parameter.name(), line));
    }
    return lines;
  }
}
