package org.waveloom.engine.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.waveloom.api.SetupException;
import org.waveloom.api.Weights;

/** The weights of one variant. Every worker's blocks read the same arrays. */
public final class Model {
  private final String id =
      "model " + new UUID(ThreadLocalRandom.current().nextLong(), System.nanoTime()) + ";";
  private final Map<String, Learned> weights = new LinkedHashMap<>();
  private final Keepsakes keepsakes = new Keepsakes();

  /**
   * One array of weights.
   *
   * @param site the block that declared it
   * @param name its name within that block
   * @param values its present values
   * @param random whether it started at random
   * @param prunableUnits the units that they feed, or 0 if they may not be pruned
   */
  public record Learned(Site site, String name, float[] values, boolean random, int prunableUnits) {
    /** Returns what tells it from all others in its model. */
    public String key() {
      return site.role() + "/" + site.name() + "/" + name;
    }
  }

  Keepsakes keepsakes() {
    return keepsakes;
  }

  /** Returns all weights, in the order in which they were declared. */
  public synchronized List<Learned> all() {
    return List.copyOf(weights.values());
  }

  /** Returns the arrays of all weights by key. */
  public synchronized Map<String, float[]> numbers() {
    Map<String, float[]> numbers = new LinkedHashMap<>();
    weights.forEach((key, learned) -> numbers.put(key, learned.values()));
    return numbers;
  }

  /** Takes the {@link #numbers} of the same model on another machine. */
  public synchronized void adopt(Map<String, float[]> numbers) {
    weights.forEach(
        (key, own) ->
            System.arraycopy(
                numbers.getOrDefault(key, own.values()), 0, own.values(), 0, own.values().length));
  }

  String id() {
    return id;
  }

  synchronized Learned declare(Site site, Weights declared) {
    Learned fresh =
        new Learned(
            site,
            declared.name(),
            declared.initial().clone(),
            declared.isRandom(),
            declared.prunableUnits());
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
