package org.waveloom.recovery.bps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Recovery;
import org.waveloom.testing.TestConstellations;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class BpsTest {
  private final TestWiring link = new TestWiring();

  private Recovery bps(Constellation points, int window, Range range, boolean genie) {
    link.constellation = points;
    return new Bps().create(new Bps.Parameters(Optional.empty(), window, range, genie), link);
  }

  @Test
  void estimateHasTheLeastCostOfAllTestPhases() {
    Constellation points = TestConstellations.random(16);
    TestReception input = TestReception.of(points, 150, 0.1, i -> 0.05 * i);
    Signal out = bps(points, 11, Range.FULL, false).recover(input);
    for (int centre = 5; centre < 145; centre++) {
      int at = centre;
      double least =
          IntStream.range(0, 60)
              .mapToDouble(l -> input.cost(at, 11, l * Math.PI / 30))
              .min()
              .orElseThrow();
      assertEquals(least, input.cost(at, 11, input.excess(out, at, 0)), 1e-4);
    }
  }

  @Test
  void quadrantSearchFollowsThePhaseRoundManyCircles() {
    Constellation qam = TestConstellations.qam(16);
    for (double rate : new double[] {0.004, -0.004}) {
      TestReception input = TestReception.of(qam, 5000, 0.01, i -> rate * i);
      Signal out = bps(qam, 21, Range.QUADRANT, false).recover(input);
      for (int i = 10; i < 4990; i++) {
        assertEquals(0, input.excess(out, i, rate * i), Math.PI / 30, "within one test phase");
      }
    }
  }

  @Test
  void onlyTheGenieRemovesQuarterTurns() {
    Constellation qam = TestConstellations.qam(16);
    TestReception input = TestReception.of(qam, 100, 0.01, i -> Math.PI / 2);
    Signal blind = bps(qam, 21, Range.QUADRANT, false).recover(input);
    Signal told = bps(qam, 21, Range.QUADRANT, true).recover(input);
    assertEquals(0, input.excess(blind, 50, 0), Math.PI / 30);
    assertEquals(0, input.excess(told, 50, Math.PI / 2), Math.PI / 30);
  }

  @Test
  void genieRecoveryRestoresNoiselessSymbols() {
    TestReception input = TestReception.of(TestConstellations.qam(16), 100, 0, i -> 2.5);
    Signal out = new Genie().create(new Genie.Parameters(9), link).recover(input);
    assertArrayEquals(input.sent().re(), out.re(), 1e-5f);
    assertArrayEquals(input.sent().im(), out.im(), 1e-5f);
  }

  @Test
  void windowMustBeOddAndFitTheFrame() {
    link.dataSymbols = OptionalInt.of(256);
    for (int window : new int[] {128, 257}) {
      SetupException refusal =
          assertThrows(
              SetupException.class, () -> bps(link.constellation, window, Range.QUADRANT, false));
      assertEquals(Optional.of("window"), refusal.parameter());
    }
    assertEquals(127, bps(link.constellation, 255, Range.QUADRANT, false).fringe());
  }

  @Test
  void rangeThatDoesNotSuitTheSymmetryIsPointedOut() {
    bps(TestConstellations.qam(64), 9, Range.QUADRANT, false);
    bps(TestConstellations.random(64), 9, Range.FULL, false);
    assertEquals(List.of(), link.notices);
    bps(TestConstellations.random(64), 9, Range.QUADRANT, false);
    bps(TestConstellations.qam(64), 9, Range.FULL, false);
    assertTrue(link.notices.get(0).endsWith("set range to full"));
    assertTrue(link.notices.get(1).endsWith("set range to quadrant"));
  }

  @Test
  void windowsOfEveryLengthSumAnArithmeticSeries() {
    float[] ramp = new float[1100];
    IntStream.range(0, ramp.length).forEach(i -> ramp[i] = i);
    for (int window : new int[] {3, 5, 7, 13, 31, 101, 257, 1099}) {
      float[] sums = new WindowSums(window, ramp.length, new TestFrame(0)).copyOf(ramp);
      assertEquals(ramp.length - window + 1, sums.length);
      for (int i = 0; i < sums.length; i++) {
        assertEquals(window * (i + (window - 1) / 2f), sums[i]);
      }
    }
  }

  @Test
  void twinsGiveTheSameBits() {
    assertTrue(
        Arrays.deepEquals(results(new ScalarSearchLoops()), results(new VectorSearchLoops())));
  }

  private static float[][] results(SearchLoops loops) {
    Random random = new Random(1);
    float[] re = gaussians(96, random);
    float[] distances = new float[96];
    loops.nearest(re, gaussians(96, random), gaussians(3 * 64, random), distances, 0, 96);
    loops.addShifted(re, re, 3, re, 0, 77);
    float[] least = gaussians(77, random);
    float[] phases = new float[77];
    loops.keepLeast(re, 2, least, phases, 0);
    return new float[][] {distances, re, least, phases};
  }

  private static float[] gaussians(int length, Random random) {
    float[] values = new float[length];
    IntStream.range(0, length).forEach(i -> values[i] = (float) random.nextGaussian());
    return values;
  }
}
