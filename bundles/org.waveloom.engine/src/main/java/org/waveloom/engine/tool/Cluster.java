package org.waveloom.engine.tool;

import java.util.Map;

/**
 * Machines that each hold a {@link org.waveloom.engine.Deputy} of one plan. Any thread may call.
 */
public interface Cluster extends AutoCloseable {
  /** Returns how many orders it can carry out at once, which changes as machines come and go. */
  int cores();

  /**
   * Has some deputy serve an order, and returns the answer. If a machine is lost, another does it.
   *
   * @throws java.io.UncheckedIOException if the cluster gives up
   */
  byte[] serve(byte[] order) throws InterruptedException;

  /** Returns what {@code results.json} says of it, as maps, lists, texts and numbers. */
  Map<String, Object> describe();

  @Override
  void close();
}
