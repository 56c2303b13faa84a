package org.waveloom.engine.result;

import java.util.List;
import java.util.Map;

/**
 * What was run, in enough detail to run it again.
 *
 * @param name the scenario's name
 * @param description the scenario's description; may be empty
 * @param seed the seed of all random streams
 * @param resolved the scenario with overrides and defaults, as maps, lists, texts, numbers and
 *     flags
 * @param yaml the scenario with overrides, as text that can be run
 * @param plugins the plugins that it uses
 * @param threads the number of workers
 * @param vectorized whether the vector loops ran, and not their scalar twins
 */
public record Setup(
    String name,
    String description,
    long seed,
    Map<String, Object> resolved,
    String yaml,
    List<PluginVersion> plugins,
    int threads,
    boolean vectorized) {

  /** The code behind a type; the hash is the SHA-256 of the bundle, in hexadecimal. */
  public record PluginVersion(
      String kind, String type, String bundle, String version, String hash) {}
}
