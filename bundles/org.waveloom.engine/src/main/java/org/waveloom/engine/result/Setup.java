package org.waveloom.engine.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waveloom.scenario.plugin.InstalledPlugin;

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
 * @param cluster what the cluster says of itself, if it ran on one
 */
public record Setup(
    String name,
    String description,
    long seed,
    Map<String, Object> resolved,
    String yaml,
    List<PluginVersion> plugins,
    int threads,
    boolean vectorized,
    Optional<Map<String, Object>> cluster) {
  /** Describes a run on this machine. */
  public Setup(
      String name,
      String description,
      long seed,
      Map<String, Object> resolved,
      String yaml,
      List<PluginVersion> plugins,
      int threads,
      boolean vectorized) {
    this(name, description, seed, resolved, yaml, plugins, threads, vectorized, Optional.empty());
  }

  /** The code behind a type; the hash is the SHA-256 of the bundle, in hexadecimal. */
  public record PluginVersion(
      String kind, String type, String bundle, String version, String hash) {
    /** Names an installed plugin, and holds no reference to its code. */
    public static PluginVersion of(InstalledPlugin plugin) {
      return new PluginVersion(
          plugin.kind().toString(),
          plugin.type(),
          plugin.bundle(),
          plugin.version(),
          plugin.hash());
    }
  }
}
