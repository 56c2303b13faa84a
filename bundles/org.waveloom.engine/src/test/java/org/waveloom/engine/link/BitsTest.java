package org.waveloom.engine.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BitsTest {
  @Test
  void labelsOfEveryWidthArePackedMostSignificantBitFirst() {
    for (int width = 1; width <= 18; width++) {
      int[] labels = new SplittableRandom(width).ints(2 * width - 1, 0, 1 << width).toArray();
      byte[] bits = new byte[labels.length * width];
      for (int i = 0; i < bits.length; i++) {
        bits[i] = (byte) (labels[i / width] >> (width - 1 - i % width) & 1);
      }
      int[] packed = new int[labels.length];
      Bits.pack(bits, width, packed);
      assertArrayEquals(labels, packed);
    }
  }

  @Test
  void everyPlaceCountsTowardsTheDistance() {
    byte[] word = new byte[21];
    for (int i = 0; i < word.length; i++) {
      assertEquals(i, Bits.distance(new byte[word.length], word));
      word[i] = 1;
    }
  }
}
