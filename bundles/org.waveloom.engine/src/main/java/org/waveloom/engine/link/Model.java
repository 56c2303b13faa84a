package org.waveloom.engine.link;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.waveloom.api.SetupException;
import org.waveloom.api.Weights;

/** The weights of one variant. Every worker's blocks read the same arrays. */
public final class Model {
  private final String id = "model " + UUID.randomUUID() + ";";
  private final Map<String, Learned> weights = new LinkedHashMap<>();

  /**
   * One array of weights.
   *
   * @param site the block that declared it
   * @param name its name within that block
   * @param values its present values
   * @param random whether it started at random
   */
  public record Learned(Site site, String name, float[] values, boolean random) {
    /** Returns what tells it from all others in its model. */
    public String key() {
      return site.role() + "/" + site.name() + "/" + name;
    }
  }

  String id() {
    return id;
  }

  synchronized Learned declare(Site site, Weights declared) {
    Learned fresh =
        new Learned(site, declared.name(), declared.initial().clone(), declared.isRandom());
    Learned known = weights.computeIfAbsent(fresh.key(), key -> fresh);
    if (known.values().length != fresh.values().length) {
      throw new SetupException(
          "%s has %d numbers in \"%s\" here, but %d at %s: give it the same size in training and evaluation"
              .formatted(
                  site,
                  fresh.values().length,
                  declared.name(),
                  known.values().length,
                  known.site().place()));
    }
    return known;
  }
}
