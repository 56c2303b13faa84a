package org.waveloom.engine.statistics;

/**
 * How frames form batches, which is the same for every scenario and machine. The first 64 batches
 * are single frames, and each further 32 are twice as long, up to 32 frames. So a run stops within
 * about 3 % of its rule, and the cost of a batch's bookkeeping fades.
 */
public final class Batches {
  /** Batches are dealt in turn into this many groups, which the jackknife leaves out one by one. */
  public static final int GROUPS = 32;

  private static final int LONGEST = 32;

  private Batches() {}

  private static long length(long frame) {
    return Math.max(1, Math.min(LONGEST, Long.highestOneBit(frame) / GROUPS));
  }

  /** Returns the first frame of the batch that holds a frame. */
  public static long start(long frame) {
    return frame - frame % length(frame);
  }

  /** Returns the frame after the batch that holds a frame. */
  public static long end(long frame) {
    return start(frame) + length(frame);
  }

  /** Returns the group of the batch that holds a frame. */
  public static int group(long frame) {
    return (int) (frame / length(frame) % GROUPS);
  }
}
