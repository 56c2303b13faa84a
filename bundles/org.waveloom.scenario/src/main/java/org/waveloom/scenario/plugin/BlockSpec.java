package org.waveloom.scenario.plugin;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waveloom.api.Block;
import org.waveloom.api.Plugin;
import org.waveloom.api.Wiring;
import org.waveloom.scenario.text.Node;
import org.waveloom.scenario.text.Place;

/**
 * A plugin with checked parameters, from which any number of blocks can be created.
 *
 * @param plugin the plugin
 * @param settings its parameters
 * @param written what the scenario says
 */
public record BlockSpec(InstalledPlugin plugin, Settings settings, Node written) {
  /** Returns where it was written. */
  public Place place() {
    return written.place();
  }

  /** Creates a block; {@code nested} creates those among its parameters. */
  @SuppressWarnings("unchecked") // The record is of the class that the plugin's interface names.
  public Block create(Wiring link, BiFunction<String, BlockSpec, Block> nested) {
    return ((Plugin<Record, ?>) plugin.service()).create(settings.instantiate(nested), link);
  }

  /** Returns its plugin, and those of the blocks among its parameters. */
  public Stream<InstalledPlugin> plugins() {
    return Stream.concat(
        Stream.of(plugin), settings.within(BlockSpec.class).flatMap(BlockSpec::plugins));
  }

  /** Returns the type and every parameter, as maps, lists, texts, numbers and flags. */
  public Map<String, Object> resolved() {
    Map<String, Object> resolved = new LinkedHashMap<>();
    resolved.put("type", plugin.type());
    resolved.putAll(settings.resolved());
    return resolved;
  }

  /** Returns text that two specs share only if they create the same block from the same code. */
  public String key() {
    return resolved().toString()
        + settings.given()
        + plugins().map(InstalledPlugin::hash).collect(Collectors.joining(",", "@", ";"));
  }

  @Override
  public String toString() {
    return plugin.toString();
  }
}
