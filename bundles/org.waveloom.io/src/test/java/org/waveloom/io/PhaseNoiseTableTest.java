package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import org.waveloom.testing.SharedData;

class PhaseNoiseTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000,-80.5\n1e5,-100\n1e5,-99\n1E+07,-140",
        "1e7 -140\n1e5 -100\n1e3 -80.5",
        "1 kHz  −80.5 dBc/Hz\n100kHz  −100 dBc/Hz\n10 MHZ  −140 dBc/Hz",
        "Phase noise at 10 GHz\nOffset (kHz);L(f) (dBc/Hz)\n1;-80,5\n100;-100\n10000;-140",
        "# Offset [MHz]  Phase noise [dBc/Hz]\n0.001 -80.5\n0.1 -100\n10 -140",
        "Level,Offset\ndBc/Hz,kHz\n-80.5,1\n-100,100\n-140,10000",
        "n,offset_khz,raw,phase_noise\n1,1,-1,-80.5\n2,100,-2,-100\n3,10000,-3,-140",
        "Type;X;\nSpan;10;MHz\nSweeps;4;\nAverage;8;\nx-Unit;kHz;\nValues;3;\n1;-80,5;\n100;-100;\n10000;-140;",
        "| Offset | Level |\n|---|---|\n| 1 kHz | -80.5 |\n| 100 kHz | -100 |\n| 10 MHz | -140 |",
        "[SETUP]\n17\n[PHASE_NOISE]\nN = 3\n1e3 -80.5 -1\n1e5 -100 -1\n1e7 -140 -1\n[ALLAN_VAR]\n1 2 3",
        "{\"Offsets (kHz)\": [1, 100, \"10 MHz\"], \"PhaseNoise\": [-80.5, -100, -140]}"
      })
  void everyLayoutGivesTheSameSpectrum(String text) throws IOException {
    PhaseNoiseTable table = read(text);
    assertArrayEquals(new double[] {1e3, 1e5, 1e7}, table.offsets(), 1e-6);
    assertArrayEquals(new double[] {-80.5, -100, -140}, table.levels());
    assertEquals(-120, table.levelAt(1e6), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# carrier: 2.4 GHz",
        "Carrier Frequency (Hz),2.4E+09",
        "Signal Frequency,2400,MHz",
        "DUT_FREQ = 2400000000.000"
      })
  void theCarrierIsFoundAmongTheSettings(String line) throws IOException {
    PhaseNoiseTable table = read(line + "\n1e3,-80\n1e4,-90");
    assertEquals(2.4e9, table.carrier().orElseThrow(), 1e-3);
    assertEquals(1e3, table.offsets()[0]);
  }

  @Test
  void aColumnChoosesAmongTraces() throws IOException {
    Path file = Files.writeString(folder.resolve("two"), "1e3,-80,-81\n1e4,-90,-91");
    assertArrayEquals(
        new double[] {-81, -91}, PhaseNoiseTable.read(file, OptionalInt.of(3)).levels());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1e3,-80~1e4,-90~1e3,-81          | :3: the offsets turn back
          0,-20~1e3,-80                    | :1: "0" is not a frequency
          1e3,80~1e4,90                    | no level is negative
          1e3,~1e4,-90~1e5,-100            | :1: column 2 is empty
          1e3,(80)~1e4,(90)                | :1: "(80)"
          1.000;-80~10.000;-90             | thousands separator
          1,000;-80~10,000;-90             | thousands separator
          100,-70~200,-75~1,000,-80        | :3: this line has 3
          1,000,-80~10,000,-90             | :1:
          100 -70~200 -75~1 000 -80        | :3: this line has 3
          Hz,dBm~1e3,-80~1e4,-90           | other than dBc/Hz
          1e9,-10~1.001e9,-80              | absolute frequencies
          1e3,-80                          | two different offsets
          {"offset": [1, 2], "pn": [-1]}   | 2 offsets but 1 levels
          {"offset": [1, 2],~"pn": [-1, -2 | :2: this is not a whole JSON
          """)
  void doubtfulTablesAreRefusedWithTheCause(String text, String expected) {
    String message =
        assertThrows(SetupException.class, () -> read(text.replace('~', '\n'))).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource({
    "mmcmpure.nse,       1103, 62499999, 0.296657, 10040715.3, -119.83, 0.17626",
    "navassa_vco.json,      8, 2388e6,   100,      50e6,       -67.00,  90.349",
    "tinysa_1152MHz.csv, 2695, 0,        1063,     1e6,        -85.31,  0.87808"
  })
  void usersFilesGiveTheirKnownFigures(
      String name,
      int rows,
      double carrier,
      double first,
      double last,
      double at10kHz,
      double degrees) {
    PhaseNoiseTable table =
        PhaseNoiseTable.read(SharedData.file("userfiles/phase_noise/" + name), OptionalInt.empty());
    assertEquals(rows, table.offsets().length);
    assertEquals(carrier, table.carrier().orElse(0));
    assertEquals(first, table.offsets()[0]);
    assertEquals(last, table.offsets()[rows - 1], 0.05);
    assertEquals(at10kHz, table.levelAt(1e4), 0.005);
    int steps = 200_000;
    double step = Math.log(last / first) / steps;
    double integral = 0;
    for (int i = 0; i < steps; i++) {
      double offset = first * Math.exp((i + 0.5) * step);
      integral += Math.pow(10, table.levelAt(offset) / 10) * offset * step;
    }
    assertEquals(1, Math.toDegrees(Math.sqrt(2 * integral)) / degrees, 1e-4);
  }

  private PhaseNoiseTable read(String text) throws IOException {
    return PhaseNoiseTable.read(
        Files.writeString(folder.resolve("spectrum"), text), OptionalInt.empty());
  }
}
