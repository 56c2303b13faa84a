package org.waveloom.api;

/** Declares an array of numbers that training may change; see {@link Wiring#learn}. */
public final class Weights {
  private final String name;
  private final float[] initial;
  private final boolean random;
  private final int units;

  private Weights(String name, float[] initial, boolean random, int units) {
    this.name = name;
    this.initial = initial;
    this.random = random;
    this.units = units;
  }

  /** Declares weights that start from a working design. The name is unique within the block. */
  public static Weights designed(String name, float[] initial) {
    return new Weights(name, initial, false, 0);
  }

  /** Declares weights that start at random, which training fits before it moves designed ones. */
  public static Weights random(String name, float[] initial) {
    return new Weights(name, initial, true, 0);
  }

  /**
   * Returns these weights as the connections of one layer, which pruning may set to zero.
   *
   * @param units the layer's outputs, each of which has an equal run of the weights
   */
  public Weights prunable(int units) {
    if (units < 1 || initial.length % units != 0) {
      throw new IllegalArgumentException(
          units + " units cannot share " + initial.length + " weights");
    }
    return new Weights(name, initial, random, units);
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

  /** Returns the units that they feed, if pruning may set them to zero, and otherwise 0. */
  public int prunableUnits() {
    return units;
  }
}
