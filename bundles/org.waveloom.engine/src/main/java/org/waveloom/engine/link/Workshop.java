package org.waveloom.engine.link;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.waveloom.api.Block;
import org.waveloom.api.SetupException;
import org.waveloom.scenario.plugin.BlockSpec;
import org.waveloom.scenario.text.Place;
import org.waveloom.scenario.text.ScenarioException;

/**
 * Creates one thread's blocks, and keeps those in use by key. Links whose fronts are the same get
 * the same blocks and the same memos, and so compute that front once.
 */
public final class Workshop {
  private final Workspace workspace = new Workspace();
  private final long seed;
  private Map<String, Object> inUse = new LinkedHashMap<>();
  private Map<String, Object> idle = new LinkedHashMap<>();

  /** Creates an empty workshop for a scenario's seed. */
  public Workshop(long seed) {
    this.seed = seed;
  }

  /** Returns the workspace in which its blocks run. */
  public Workspace workspace() {
    return workspace;
  }

  /** Drops what has not been asked for since the call before, so that memory stays bounded. */
  public void tidy() {
    idle = inUse;
    inUse = new LinkedHashMap<>();
  }

  /** Drops everything. */
  public void clear() {
    inUse = new LinkedHashMap<>();
    idle = new LinkedHashMap<>();
    workspace.tape().clear();
  }

  private Optional<Object> find(String key) {
    Object known = inUse.getOrDefault(key, idle.get(key));
    if (known != null) {
      inUse.put(key, known);
    }
    return Optional.ofNullable(known);
  }

  @SuppressWarnings("unchecked") // Each sort of value has its own ending of keys.
  <T> T shared(String key, Supplier<T> maker) {
    T value = find(key).map(known -> (T) known).orElseGet(maker);
    inUse.put(key, value);
    return value;
  }

  /**
   * Returns the block that follows a key. One that learns is shared only within its model.
   *
   * @throws ScenarioException if the plugin refuses the link
   * @throws BlockFailure if it fails in any other way
   */
  Wired<?> block(String front, String role, BlockSpec spec, Facts facts, Model model) {
    String key = front + role + spec.key();
    Optional<Object> known = find(key).or(() -> find(key + model.id()));
    if (known.isPresent()) {
      return (Wired<?>) known.get();
    }
    Declared declared = new Declared();
    Map<Site, Block> parts = new LinkedHashMap<>();
    Block block = create(role, spec, facts.copy(), model, declared, parts);
    String own = declared.isPrivate() ? key + model.id() : key;
    return shared(own, () -> new Wired<>(block, Site.of(role, spec), own, declared, parts));
  }

  private Block create(
      String role,
      BlockSpec spec,
      Facts facts,
      Model model,
      Declared declared,
      Map<Site, Block> parts) {
    Site site = Site.of(role, spec);
    BlockWiring wiring =
        new BlockWiring(site, spec.settings().given(), facts, model, seed, declared);
    try {
      Block block =
          workspace.call(
              site,
              () ->
                  spec.create(
                      wiring,
                      (name, inner) ->
                          create(role + "." + name, inner, facts, model, declared, parts)));
      parts.put(site, block);
      return block;
    } catch (BlockFailure failure) {

      if (failure.getCause() instanceof SetupException mistake) {
        Place place = mistake.parameter().map(spec.settings()::placeOf).orElse(spec.place());
        String cause = String.valueOf(mistake.getMessage());
        boolean named =
            cause.startsWith(spec.plugin().type() + " ") || cause.startsWith(site.name());
        String message = named ? cause : site + ": " + cause;
        throw new ScenarioException(place, message.matches("(?s).*[.?]") ? message : message + ".");
      }
      throw failure;
    }
  }
}
