package org.waveloom.recovery.bps;

/** The arc over which the test phases are spread. It is centred on zero. */
public enum Range {
  FULL,
  QUADRANT;

  /** Returns how many such arcs make a circle. */
  int sectors() {
    return this == FULL ? 1 : 4;
  }

  /** Returns the arc in radians. */
  double period() {
    return 2 * Math.PI / sectors();
  }
}
