package org.waveloom.api;

/** Declares an array of numbers that training may change; see {@link Wiring#learn}. */
public final class Weights {
  private final String name;
  private final float[] initial;
  private final boolean random;

  private Weights(String name, float[] initial, boolean random) {
    this.name = name;
    this.initial = initial;
    this.random = random;
  }

  /** Declares weights that start from a working design. The name is unique within the block. */
  public static Weights designed(String name, float[] initial) {
    return new Weights(name, initial, false);
  }

  /** Declares weights that start at random, which training fits before it moves designed ones. */
  public static Weights random(String name, float[] initial) {
    return new Weights(name, initial, true);
  }

  /** Returns the name that training shows. */
  public String name() {
    return name;
  }

  /** Returns the starting values. */
  public float[] initial() {
    return initial;
  }

  /** Tells whether the starting values are random. */
  public boolean isRandom() {
    return random;
  }
}
