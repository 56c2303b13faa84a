package org.waveloom.code.ldpc;

/**
 * How beliefs and messages are held and updated. A call works on a group of checks that lie side by
 * side: check i of the group finds its bits at {@code edges[e] + first + i}, and its messages at
 * {@code at + e lanes + i}. Arrays have room for a full group at every such place.
 *
 * <p>A belief is always the channel's value combined with the stored messages of all its checks.
 * Where a belief would leave its range the message gives way, since clipping the belief instead
 * would later take out more than was put in, which causes an error floor.
 *
 * @param <A> the type of the arrays
 */
interface Arithmetic<A> {
  /** Returns the most checks in a group. */
  int lanes();

  /** Returns a new array. */
  A allocate(int length);

  /** Makes all messages say nothing. */
  void clear(A messages);

  /** Turns the LLRs of a column, ln(P(1) / P(0)) of any size, into beliefs. */
  void load(float[] llrs, int from, A beliefs, int to, int count);

  /** Sums up what a group's bits tell its checks, and keeps that until they answer. */
  void listen(A seen, int[] edges, int first, A messages, int at);

  /**
   * Computes a group's messages from the beliefs {@code seen}, and puts them in place of its old
   * ones in {@code beliefs}, which may be the same array.
   */
  void answer(A seen, A beliefs, int[] edges, int first, int checks, A messages, int at);

  /** Tells whether the likelier values of the bits satisfy a group's checks. */
  boolean holds(A beliefs, int[] edges, int first, int checks);

  /** Writes the likelier value of each bit, and 0 where both are equally likely. */
  void decide(A beliefs, int from, byte[] bits, int to, int count);
}
