package org.waveloom.phasenoise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Figure.Series;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.PhaseNoise;
import org.waveloom.phasenoise.PoleZero.Corner;
import org.waveloom.testing.SharedData;
import org.waveloom.testing.TestWiring;

class SpectraTest {
  @TempDir Path folder;
  private final TestWiring link = new TestWiring();

  /** Each row is a model, a carrier, and the levels at 1 kHz, 10 kHz, ... 1 GHz. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lmx2595,120e9,-76.44,-85.60,-88.55,-100.63,-125.11,-132.19,-132.24",
        "lmx2595,220e9,-71.18,-80.33,-83.28,-95.36,-119.84,-126.92,-126.97",
        "ue_model1,120e9,-59.04,-68.28,-71.01,-86.29,-106.25,-119.48,-120.45",
        "ue_model1,220e9,-53.78,-63.02,-65.75,-81.03,-100.98,-114.21,-115.18"
      })
  void theSubTerahertzOscillatorsHaveTheirPublishedLevels(String row) {
    assertLevels(row);
  }

  @Test
  void everyModelOfTr38803HasItsSpotValues() throws IOException {
    List<String> rows =
        Files.readAllLines(SharedData.file("standards/phase_noise/spot_values.csv"));
    assertEquals(11, rows.size());
    rows.stream().skip(1).forEach(SpectraTest::assertLevels);
  }

  @Test
  void ownPolesAndZerosAreScaledBy20LogOfTheCarriers() {
    PoleZero.Parameters own =
        new PoleZero.Parameters(
            "lmx2595",
            Optional.of(-80.0),
            Optional.of(List.of(new Corner(1e5, 2))),
            Optional.of(List.of(new Corner(1e7, 1))),
            Optional.of(12e9));
    assertFigure(
        new PoleZero().create(own, link),
        offset -> -60 + 10 * Math.log10((1 + offset / 1e7) / (1 + offset * offset / 1e10)));
    link.setParameters = Set.of("preset");
    assertThrows(SetupException.class, () -> new PoleZero().create(own, link));
  }

  @Test
  void aTableIsFlatBelowLogLinearWithinAndAtItsFloorAbove() throws IOException {
    assertFigure(
        measured("1e3 -60\n1e6 -120\n", Optional.of(12e9), Optional.of(-150.0)),
        offset -> 20 + (offset > 1e6 ? -150 : Math.min(-60, -20 * Math.log10(offset))));
    // Both sidebands of 1e-13 per hertz over 1.965 GHz hold 3.93e-4 square radians.
    assertEquals(
        List.of(
            "lo.txt is scaled from 12 GHz to 120 GHz, by +20.0 dB",
            "lo.txt begins at 1 kHz: below that, its first level of -60.0 dBc/Hz is assumed",
            "lo.txt ends at 1 MHz: from there to 1.966 GHz, a floor of -150.0 dBc/Hz is assumed,"
                + " which at the link's carrier is -130.0 dBc/Hz and 1.14 degrees rms"),
        link.notices);
  }

  @Test
  void aTableWithoutACarrierHoldsAtTheLinksAndSaysSo() throws IOException {
    assertFigure(measured("1e3 -90\n1e6 -90\n", Optional.empty(), Optional.empty()), offset -> -90);
    assertTrue(link.notices.get(0).contains("states no carrier"));
  }

  @Test
  void theCarrierThatAFileStatesIsUsed() throws IOException {
    String text = "Carrier: 1.2 GHz\n1e3 -90\n1e6 -90\n";
    assertFigure(measured(text, Optional.empty(), Optional.empty()), offset -> -50);
  }

  @Test
  void aFloorOutsideTheBandIsRefused() {
    link.setParameters = Set.of("floor");
    SetupException refusal =
        assertThrows(
            SetupException.class,
            () -> measured("1e3 -90\n1e10 -90\n", Optional.empty(), Optional.of(-150.0)));
    assertEquals(Optional.of("floor"), refusal.parameter());
  }

  private PhaseNoise measured(String text, Optional<Double> carrier, Optional<Double> floor)
      throws IOException {
    Path file = Files.writeString(folder.resolve("lo.txt"), text);
    return new Measured()
        .create(
            new Measured.Parameters(
                file,
                carrier,
                floor,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()),
            link);
  }

  private void assertFigure(PhaseNoise model, DoubleUnaryOperator level) {
    Series series = model.figures().get(0).series().get(0);
    assertEquals(link.sampleRate() / 2, series.x()[series.x().length - 1], 1);
    for (int i = 0; i < series.x().length; i++) {
      assertEquals(level.applyAsDouble(series.x()[i]), series.y()[i], 1e-9);
    }
  }

  private static void assertLevels(String row) {
    String[] cells = row.split(",", -1);
    double carrier = Double.parseDouble(cells[1]);
    Spectrum spectrum =
        switch (cells[0]) {
          case "ue_model1" -> Tr38803.spectrum(Tr38803.Preset.UE1, carrier);
          case "bs_model2" -> Tr38803.spectrum(Tr38803.Preset.BS2, carrier);
          default -> PoleZero.preset(cells[0].replaceFirst("pz_(.*)", "tr38803-$1ghz"), carrier);
        };
    for (int i = 2; i < cells.length; i++) {
      assertEquals(
          Double.parseDouble(cells[i]), spectrum.levelAt(Math.pow(10, i + 1)), 0.0051, row);
    }
  }
}
