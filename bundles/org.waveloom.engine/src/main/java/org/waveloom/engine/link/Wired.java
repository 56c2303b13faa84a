package org.waveloom.engine.link;

import java.util.List;
import java.util.Map;
import org.waveloom.api.Block;
import org.waveloom.api.Tape;

/** A block in its position. */
public final class Wired<B extends Block> {
  private final B block;
  private final Site site;
  private final String key;
  private final Declared declared;
  private final Map<Site, Block> parts;

  /**
   * @param key the same for two blocks only if they, and all wired before them, are the same
   * @param parts it, and the blocks among its parameters
   */
  Wired(B block, Site site, String key, Declared declared, Map<Site, Block> parts) {
    this.block = block;
    this.site = site;
    this.key = key;
    this.declared = declared;
    this.parts = parts;
  }

  /** Returns the block. */
  public B block() {
    return block;
  }

  /** Returns its position. */
  public Site site() {
    return site;
  }

  String key() {
    return key;
  }

  Declared declared() {
    return declared;
  }

  /** Returns those of its parts that have weights. */
  List<Block> learners() {
    return parts.entrySet().stream()
        .filter(
            part ->
                declared.weights.stream()
                    .anyMatch(w -> w.site().role().equals(part.getKey().role())))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Tells whether the tape tracks any of its weights. */
  boolean isLearning(Tape tape) {
    for (Model.Learned learned : declared.weights) {
      if (tape.tracks(learned.values())) {
        return true;
      }
    }
    return false;
  }

  <C extends Block> Wired<C> as(Class<C> kind) {
    return new Wired<>(kind.cast(block), site, key, declared, parts);
  }

  /** Returns a part of this block, whose failures are blamed on this one. */
  <C extends Block> Wired<C> inPlace(C part) {
    return new Wired<>(part, site, key, declared, parts);
  }
}
