package org.waveloom.api.metric;

/**
 * A point of the chain at which a metric reads the signal. As a parameter it is written as its
 * name, and the host checks that the link has it.
 *
 * @param name one of the constants' names, or the type of a channel entry for the signal behind it;
 *     a second entry of a type is {@code phase-noise#2}
 */
public record Probe(String name) {
  /** The data symbols. */
  public static final Probe MODULATION = new Probe("modulation");

  /** The symbols with pilots and cyclic prefixes. */
  public static final Probe PILOTS = new Probe("pilots");

  /** The waveform that the shaping sends. */
  public static final Probe SHAPING = new Probe("shaping");

  /** The signal that enters the channel. */
  public static final Probe FRONT_END = new Probe("front-end");

  /** The signal that leaves the channel. */
  public static final Probe CHANNEL = new Probe("channel");

  /** The symbols behind the receive filter, without cyclic prefixes. */
  public static final Probe RECEIVER = new Probe("receiver");

  /** The symbols behind the equalizer. */
  public static final Probe EQUALIZER = new Probe("equalizer");

  /** The symbols behind the carrier recovery, still with pilots. */
  public static final Probe RECOVERY = new Probe("recovery");
}
