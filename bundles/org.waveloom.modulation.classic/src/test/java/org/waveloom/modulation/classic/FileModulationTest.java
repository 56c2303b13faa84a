package org.waveloom.modulation.classic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Constellation;
import org.waveloom.api.SetupException;
import org.waveloom.testing.SharedData;
import org.waveloom.testing.TestWiring;

class FileModulationTest {
  @ParameterizedTest
  @CsvSource({
    "16APSK.mod,,                            16,  1, 1.1059, 0.50992,  0.803118,  0.803118,  0, 10.357",
    "16QAM_ANTI_GRAY.mod,,                   16, 10, 2.5527, 0.63246,  3,         3,         0, 12.952",
    "gs32qam.txt,,                           32,  1, 3.3482, 0.32565,  1.42574,   0.359326,  0, 12.578",
    "32-QAM_optimized_PN.mat,,               32,  1, 3.3482, 0.32565,  1.42574,   0.359326,  0, 12.578",
    "2D-GS-64.mat,,                          64,  1, 3.5255, 0.16829, -1.43819,  -0.220615,  0, 15.003",
    "GS-AWGN-2D-128.mat,,                   128,  2, 3.9173, 0.06303,  0.124916,  0.147516,  0, 17.417",
    "cross2_32_X.txt, cross2_32_Lbin.mat,    32, 20, 2.3045, 0.44721, -5,        -3,        28, 13.118"
  })
  void usersConstellationsGiveTheirKnownFigures(
      String name,
      String labels,
      int order,
      double power,
      double paprDb,
      double distance,
      double firstRe,
      double firstIm,
      int firstLabel,
      double snrDb) {
    Constellation points = load(name, Optional.ofNullable(labels));
    assertEquals(order, points.order());
    assertEquals(paprDb, 10 * Math.log10(points.peakPower()), 1e-4);
    assertEquals(distance, Geometry.minimumDistance(points), 1e-5);
    assertEquals(firstRe, points.re()[firstLabel] * Math.sqrt(power), 1e-5);
    assertEquals(firstIm, points.im()[firstLabel] * Math.sqrt(power), 1e-5);
    // The reference SNR is good to 0.01 dB.
    double target = 0.8 * points.bitsPerSymbol();
    assertTrue(Geometry.gmi(points, snrDb - 0.01) < target);
    assertTrue(Geometry.gmi(points, snrDb + 0.01) > target);
  }

  @Test
  void aStreamOfSymbolsIsNoConstellation() {
    Path stream = file("constellation.csv");
    String message =
        assertThrows(SetupException.class, () -> load("constellation.csv", Optional.empty()))
            .getMessage();
    assertTrue(message.startsWith(stream + ": these 1000 rows hold only 4 distinct"), message);
  }

  private static Constellation load(String name, Optional<String> labels) {
    FileModulation.Parameters parameters =
        new FileModulation.Parameters(
            file(name),
            labels.map(FileModulationTest::file),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false,
            Optional.empty(),
            Optional.empty());
    return new FileModulation().create(parameters, new TestWiring()).constellation();
  }

  private static Path file(String name) {
    return SharedData.file("userfiles/constellations/" + name);
  }
}
