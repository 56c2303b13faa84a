package org.waveloom.frontend;

import java.util.Arrays;
import org.waveloom.api.Signal;

/** The part of a stream that is still needed, in arrays that slide along it. */
final class Window {
  private static final int CHUNK = 512;

  private final float[] chunkRe = new float[CHUNK];
  private final float[] chunkIm = new float[CHUNK];
  private Feed feed = (re, im) -> {};
  private float[] re = new float[0];
  private float[] im = new float[0];

  /** The position in the stream of the arrays' first element. */
  private long base;

  private long released;
  private int filled;

  /** Starts on a stream, before which lie so many zeros at negative positions. */
  Window open(Feed stream, int lead) {
    feed = stream;
    base = -lead;
    released = base;
    filled = 0;
    makeRoom(lead);
    Arrays.fill(re, 0, lead, 0);
    Arrays.fill(im, 0, lead, 0);
    filled = lead;
    return this;
  }

  /** Says that no sample before a position will be asked for again. */
  void release(long position) {
    released = Math.max(released, position);
  }

  /** Brings samples into the arrays, which it may replace, and returns the index of the first. */
  int hold(long position, int count) {
    while (base + filled < position + count) {
      makeRoom(CHUNK);
      feed.next(chunkRe, chunkIm);
      System.arraycopy(chunkRe, 0, re, filled, CHUNK);
      System.arraycopy(chunkIm, 0, im, filled, CHUNK);
      filled += CHUNK;
    }
    return (int) (position - base);
  }

  private void makeRoom(int count) {
    if (filled + count <= re.length) {
      return;
    }
    int dropped = (int) Math.min(released - base, filled);
    filled -= dropped;
    base += dropped;
    System.arraycopy(re, dropped, re, 0, filled);
    System.arraycopy(im, dropped, im, 0, filled);
    int length = filled + count + filled / 2;
    if (length > re.length) {
      re = Arrays.copyOf(re, length);
      im = Arrays.copyOf(im, length);
    }
  }

  /** Fills a signal with the samples from a position on. */
  void copy(long position, Signal target) {
    int at = hold(position, target.length());
    System.arraycopy(re, at, target.re(), 0, target.length());
    System.arraycopy(im, at, target.im(), 0, target.length());
  }

  float[] re() {
    return re;
  }

  float[] im() {
    return im;
  }
}
