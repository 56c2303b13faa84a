package org.waveloom.engine.link;

/** A block took something that is being learned, and recorded no adjoint. */
public final class MissingGradient extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Site site;

  /** Names the block. */
  public MissingGradient(Site site) {
    super(site + " has no gradient");
    this.site = site;
  }

  /** Returns the block. */
  public Site site() {
    return site;
  }
}
