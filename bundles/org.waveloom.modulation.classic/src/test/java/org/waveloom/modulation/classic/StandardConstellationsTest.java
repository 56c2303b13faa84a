package org.waveloom.modulation.classic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.testing.SharedData;
import org.waveloom.testing.TestWiring;

class StandardConstellationsTest {
  private static final String DVB = "standards/dvbs2/constellations/";

  @ParameterizedTest
  @CsvSource({"4,qpsk", "16,16qam", "64,64qam", "256,256qam", "1024,1024qam"})
  void squareQamIsThatOf5g(int order, String name) throws IOException {
    assertPoints("standards/nr/qam/" + name + ".csv", qam(order));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16, 64, 256, 1024, 4096})
  void squareQamIsGrayAndHasTheTextbookDistance(int order) {
    assertEquals(Math.sqrt(6.0 / (order - 1)), Geometry.minimumDistance(qam(order)), 1e-6);
    assertEquals(1, Geometry.grayPenalty(qam(order)));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 128})
  void crossQamHasSmithsDistanceAndGrayPenalty(int order) {
    double penalty = order == 32 ? 7.0 / 6 : 1 + 1 / Math.sqrt(2 * order) + 1.0 / (3 * order);
    assertEquals(
        Math.sqrt(6 / (31.0 / 32 * order - 1)), Geometry.minimumDistance(qam(order)), 1e-6);
    assertEquals(penalty, Geometry.grayPenalty(qam(order)), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8, 16, 32, 64, 128, 256})
  void pskIsGrayAndEvenlySpacedOnTheUnitCircle(int order) {
    assertEquals(1, psk(order).peakPower(), 1e-6);
    assertEquals(2 * Math.sin(Math.PI / order), Geometry.minimumDistance(psk(order)), 1e-6);
    assertEquals(1, Geometry.grayPenalty(psk(order)));
  }

  @Test
  void pskAndQamAgreeAtOrdersTwoAndFour() {
    assertArrayEquals(new float[] {1, -1}, qam(2).re());
    for (int order : new int[] {2, 4}) {
      assertArrayEquals(qam(order).re(), psk(order).re());
      assertArrayEquals(qam(order).im(), psk(order).im());
    }
  }

  @Test
  void everyDvbConstellationEqualsTheStandardsTable() throws IOException {
    List<String[]> index = table(DVB + "INDEX.csv");
    for (String[] entry : index) {
      int order = 1 << Integer.parseInt(entry[3]);
      String rings = entry[4].equals("irregular") && order == 16 ? "8 8" : entry[4];
      assertPoints(
          DVB + entry[0],
          apsk(
              order,
              entry[2].equals("any") ? "" : entry[2],
              rings.equals("irregular") ? "" : rings));
    }
    assertEquals(
        index.size(),
        IntStream.rangeClosed(2, 8).map(bits -> ApskDesign.ofOrder(1 << bits).size()).sum());
  }

  @Test
  void apsk64DefaultsToRings8And16And20And20AtRate7Over9() {
    Constellation constellation = apsk(64, "", "");
    double power = (8 + 16 * 2.2 * 2.2 + 20 * 3.6 * 3.6 + 20 * 5.2 * 5.2) / 64;
    assertEquals(5.2 * 5.2 / power, constellation.peakPower(), 1e-6);
    assertArrayEquals(apsk(64, "7/9", "8 16 20 20").re(), constellation.re());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "64|1/2|''|rate|7/9, 4/5, 5/6",
        "16|''|8 16 20 20|rings|[4, 12], [8, 8]",
        "4|1/2|''|rate|no effect"
      })
  void whatTheStandardLacksIsRefusedWithWhatItHas(
      int order, String rate, String rings, String parameter, String expected) {
    SetupException refusal = assertThrows(SetupException.class, () -> apsk(order, rate, rings));
    assertEquals(Optional.of(parameter), refusal.parameter());
    assertTrue(refusal.getMessage().contains(expected), refusal.getMessage());
  }

  private static void assertPoints(String file, Constellation constellation) throws IOException {
    List<String[]> rows = table(file);
    assertEquals(rows.size(), constellation.order());
    for (String[] row : rows) {
      int label = Integer.parseInt(row[0]);
      assertEquals(Double.parseDouble(row[1]), constellation.re()[label], 1e-6, file);
      assertEquals(Double.parseDouble(row[2]), constellation.im()[label], 1e-6, file);
    }
  }

  private static List<String[]> table(String file) throws IOException {
    return Files.readAllLines(SharedData.file(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static Constellation qam(int order) {
    return new Qam().create(new Qam.Parameters(order), new TestWiring()).constellation();
  }

  private static Constellation psk(int order) {
    return new Psk().create(new Psk.Parameters(order), new TestWiring()).constellation();
  }

  private static Constellation apsk(int order, String rate, String rings) {
    DvbApsk.Parameters parameters =
        new DvbApsk.Parameters(
            order,
            words(rate, "/").map(parts -> (double) parts.get(0) / parts.get(1)),
            words(rings, " "));
    return new DvbApsk().create(parameters, new TestWiring()).constellation();
  }

  private static Optional<List<Integer>> words(String text, String separator) {
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(Arrays.stream(text.split(separator, -1)).map(Integer::valueOf).toList());
  }
}
