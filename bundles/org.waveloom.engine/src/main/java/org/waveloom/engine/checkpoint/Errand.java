package org.waveloom.engine.checkpoint;

/** What an order to another machine asks for. It is the order's first value. */
public enum Errand {
  SWEEP,
  TRAIN;

  /** Starts an order. */
  public Encoder begin() {
    return new Encoder().text(name());
  }

  /** Reads the start of an order. */
  public static Errand of(Decoder order) {
    return valueOf(order.text());
  }
}
