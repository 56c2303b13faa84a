package org.waveloom.modulation.classic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.waveloom.api.SetupException;

/**
 * Shares M points among R rings. Rings one chord apart differ by 2 pi points, so ring i from the
 * outside would hold M / R + pi (R - 1 - 2 i).
 */
final class RingSizes {
  private static final int LEAST_POINTS = 4;

  private RingSizes() {}

  /** Returns the most rings of which the innermost still has four points. */
  static int mostRings(int order) {
    int rings = 1;
    while (order >= (rings + 1) * (LEAST_POINTS + Math.PI * rings)) {
      rings++;
    }
    return rings;
  }

  /** Rounds each size to the nearest number, and gives the innermost ring what remains. */
  static int[] nearest(int order, int rings) {
    int[] sizes = Arrays.stream(ideal(order, rings)).mapToInt(n -> (int) Math.round(n)).toArray();
    sizes[rings - 1] += order - Arrays.stream(sizes).sum();
    return sizes;
  }

  /** Rounds down to even numbers, and then up again those that lost most, until all are placed. */
  static int[] even(int order, int rings) {
    double[] ideal = ideal(order, rings);
    int[] sizes = Arrays.stream(ideal).mapToInt(n -> 2 * (int) (n / 2)).toArray();
    IntStream.range(0, rings)
        .boxed()
        .sorted(Comparator.comparingDouble(ring -> -(ideal[ring] % 2)))
        .limit((order - Arrays.stream(sizes).sum()) / 2)
        .forEach(ring -> sizes[ring] += 2);
    return sizes;
  }

  private static double[] ideal(int order, int rings) {
    if (rings > mostRings(order)) {
      throw SetupException.at(
          "rings",
          order
              + " points on "
              + rings
              + " rings leave fewer than "
              + LEAST_POINTS
              + " for the innermost: set rings to at most "
              + mostRings(order)
              + ", or raise order");
    }
    double[] sizes = new double[rings];
    Arrays.setAll(sizes, ring -> (double) order / rings + Math.PI * (rings - 1 - 2 * ring));
    return sizes;
  }
}
