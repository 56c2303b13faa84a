package org.waveloom.kernels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One worker's arrays, handed out during a frame and taken back all at once after it. */
public final class Buffers {
  private final Pool<float[]> floats = new Pool<>(float[]::new);
  private final Pool<int[]> ints = new Pool<>(int[]::new);
  private final Pool<byte[]> bytes = new Pool<>(byte[]::new);

  /** Returns an array of exactly this length, with arbitrary contents. */
  public float[] floats(int length) {
    return floats.take(length);
  }

  /** Returns an array of exactly this length, with arbitrary contents. */
  public int[] ints(int length) {
    return ints.take(length);
  }

  /** Returns an array of exactly this length, with arbitrary contents. */
  public byte[] bytes(int length) {
    return bytes.take(length);
  }

  /** Takes every array back. */
  public void recycle() {
    floats.recycle();
    ints.recycle();
    bytes.recycle();
  }

  /** The arrays of one element type. A chain uses few lengths, so a list beats a map. */
  private static final class Pool<T> {
    private final IntFunction<T> allocator;
    private final List<Shelf<T>> shelves = new ArrayList<>();

    Pool(IntFunction<T> allocator) {
      this.allocator = allocator;
    }

    T take(int length) {
      Shelf<T> shelf = shelf(length);
      if (shelf.taken == shelf.arrays.size()) {
        shelf.arrays.add(allocator.apply(length));
      }
      return shelf.arrays.get(shelf.taken++);
    }

    private Shelf<T> shelf(int length) {
      for (Shelf<T> shelf : shelves) {
        if (shelf.length == length) {
          return shelf;
        }
      }
      Shelf<T> shelf = new Shelf<>(length);
      shelves.add(shelf);
      return shelf;
    }

    /** Lengths that a whole frame did not use are dropped, so memory cannot grow along a sweep. */
    void recycle() {
      shelves.removeIf(shelf -> shelf.taken == 0);
      shelves.forEach(shelf -> shelf.taken = 0);
    }
  }

  private static final class Shelf<T> {
    final int length;
    final List<T> arrays = new ArrayList<>();
    int taken;

    Shelf(int length) {
      this.length = length;
    }
  }
}
