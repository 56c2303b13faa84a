package org.waveloom.modulation.classic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.modulation.classic.RingApsk.Labels;
import org.waveloom.modulation.classic.RingApsk.Parameters;
import org.waveloom.testing.TestWiring;

/** The reference values were computed independently of this code. */
class RingApskTest {
  private static Constellation create(Parameters parameters) {
    return new RingApsk().create(parameters, new TestWiring()).constellation();
  }

  private static Constellation designed(int order, int rings, Labels labels) {
    return create(new Parameters(order, Optional.of(rings), List.of(), false, labels));
  }

  private static Constellation sized(Labels labels, Integer... sizes) {
    return create(new Parameters(16, Optional.empty(), List.of(sizes), false, labels));
  }

  private static int[] numbers(String list) {
    return Arrays.stream(list.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  private static double radius(Constellation points, int label) {
    return Math.hypot(points.re()[label], points.im()[label]);
  }

  private static double papr(Constellation points) {
    return 10 * Math.log10(points.peakPower());
  }

  @ParameterizedTest
  @CsvSource({
    "16, 11 5, 1.2665",
    "32, 19 13, 1.0983",
    "32, 17 11 4, 1.6906",
    "64, 28 21 15, 1.508",
    "64, 25 19 13 7, 2.114",
    "128, 38 32 26 19 13, 2.135"
  })
  void theRuleGivesTheReferenceSizesAndPeaks(int order, String sizes, double papr) {
    int rings = numbers(sizes).length;
    assertArrayEquals(numbers(sizes), RingSizes.nearest(order, rings));
    assertEquals(papr, papr(designed(order, rings, Labels.BINARY)), 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "16, 2, 1.156978, 0.436535, 0.5937",
    "32, 2, 1.134784, 0.670811, 0.3643",
    "32, 3, 1.214870, 0.265002, 0.4330"
  })
  void radiiAndDistancesAreTheReference(
      int order, int rings, double outer, double innerShare, double distance) {
    Constellation points = designed(order, rings, Labels.BINARY);
    assertEquals(outer, radius(points, 0), 1e-4);
    assertEquals(innerShare, radius(points, order - 1) / outer, 1e-4);
    assertEquals(distance, Geometry.minimumDistance(points), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "qam, 16, 0.6325, 2.5527",
    "qam, 32, 0.4472, 2.3045",
    "psk, 16, 0.3902, 0",
    "psk, 32, 0.1960, 0"
  })
  void theRivalsHaveTheReferenceGeometry(String type, int order, double distance, double papr) {
    Constellation points =
        (type.equals("qam")
                ? new Qam().create(new Qam.Parameters(order), new TestWiring())
                : new Psk().create(new Psk.Parameters(order), new TestWiring()))
            .constellation();
    assertEquals(distance, Geometry.minimumDistance(points), 1e-4);
    assertEquals(papr, papr(points), 0.001);
  }

  @Test
  void binaryLabelsCountCounterClockwiseFromTheOutside() {
    Constellation points = designed(32, 3, Labels.BINARY);
    assertEquals(2 * Math.PI / 17, Math.atan2(points.im()[1], points.re()[1]), 1e-6);
    assertEquals(0.632501 * 1.214870, points.re()[17], 1e-4);
    assertEquals(0.265002 * 1.214870, points.im()[29], 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"2, 15", "3, 31", "4, 54", "5, 83", "6, 119"})
  void eachNumberOfRingsNeedsItsLeastOrder(int rings, int least) {
    assertEquals(rings, RingSizes.mostRings(least));
    SetupException refusal =
        assertThrows(SetupException.class, () -> RingSizes.nearest(least - 1, rings));
    assertEquals(Optional.of("rings"), refusal.parameter());
  }

  @Test
  void everyFeasibleDesignHasDistinctPointsAndEvenOnesMirrorEachOther() {
    for (int order = 4; order <= 1024; order *= 2) {
      for (int rings = 1; rings <= RingSizes.mostRings(order); rings++) {
        int[] even = RingSizes.even(order, rings);
        assertEquals(order, Arrays.stream(even).sum());
        assertTrue(Arrays.stream(even).allMatch(size -> size % 2 == 0 && size >= 4));
        assertTrue(Geometry.minimumDistance(designed(order, rings, Labels.BINARY)) > 1.0 / order);
      }
    }
    assertArrayEquals(numbers("12 4"), RingSizes.even(16, 2));
    assertArrayEquals(numbers("18 10 4"), RingSizes.even(32, 3));
  }

  @Test
  void explicitSizesGiveTheSameRingsOrAReason() {
    assertArrayEquals(designed(32, 3, Labels.BINARY).re(), sized(Labels.BINARY, 17, 11, 4).re());
    assertThrows(SetupException.class, () -> sized(Labels.BINARY, 12, 5));
    assertThrows(SetupException.class, () -> sized(Labels.BINARY, 4, 12));
  }

  @Test
  void switchingKeepsThePointsAndRaisesTheirInformation() {
    Constellation binary = designed(32, 3, Labels.BINARY);
    Constellation optimised = designed(32, 3, Labels.OPTIMISED);
    assertEquals(places(binary), places(optimised));
    assertTrue(Geometry.gmi(optimised, 14) > Geometry.gmi(binary, 14));
  }

  /** No labels can differ from their neighbours in less than one bit. */
  @Test
  void switchingFindsGrayLabelsOnOneRing() {
    assertEquals(1, Geometry.grayPenalty(sized(Labels.OPTIMISED, 16)), 1e-12);
  }

  private static Set<List<Long>> places(Constellation points) {
    return IntStream.range(0, points.order())
        .mapToObj(i -> List.of(Math.round(1e3 * points.re()[i]), Math.round(1e3 * points.im()[i])))
        .collect(Collectors.toSet());
  }
}
