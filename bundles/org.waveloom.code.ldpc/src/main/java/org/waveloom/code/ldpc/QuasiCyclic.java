package org.waveloom.code.ldpc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the circulants of a matrix that is given check by check. Most published codes have them,
 * also where their file does not say so, and with them the decoder works on whole vectors.
 */
final class QuasiCyclic {
  private QuasiCyclic() {}

  /** Takes each check's bits in rising order, and returns the graph with the largest blocks. */
  static Graph graph(int[][] checks, int bits) {
    int lifting = Math.min(bits, checks.length);
    while (bits % lifting != 0 || checks.length % lifting != 0 || !fits(checks, lifting)) {
      lifting--;
    }
    List<Circulant> circulants = new ArrayList<>();
    for (int row = 0; row < checks.length / lifting; row++) {
      for (int bit : checks[row * lifting]) {
        circulants.add(Circulant.whole(row, bit / lifting, bit % lifting, lifting));
      }
    }
    return Graph.of(lifting, bits / lifting, circulants);
  }

  /** Tells whether, within each row of blocks, a check is the one before it turned by one place. */
  private static boolean fits(int[][] checks, int lifting) {
    for (int check = 0; check < checks.length; check++) {
      if (check % lifting > 0
          && !Arrays.equals(checks[check], turned(checks[check - 1], lifting))) {
        return false;
      }
    }
    return true;
  }

  private static int[] turned(int[] bits, int lifting) {
    int[] turned = new int[bits.length];
    Arrays.setAll(turned, i -> bits[i] - bits[i] % lifting + (bits[i] + 1) % lifting);
    Arrays.sort(turned);
    return turned;
  }
}
