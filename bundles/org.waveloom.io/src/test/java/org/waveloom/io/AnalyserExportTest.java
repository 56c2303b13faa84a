package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;

class AnalyserExportTest {
  private static final String TWO_TRACES =
      """
      Type;FSWP;
      Center Freq;2400000000,000000;Hz
      x-Unit;kHz;
      y-Unit;dBc/Hz;
      Window;1;Noise Spectrum
      Trace 1;;
      Values;2;
      1;-70,5;
      100;-90,5;
      Trace 2;;
      Spur Removal;ON;
      Values;2;
      1;-80,5;
      100;-100,5;
      Window;2;Spurious List
      Values;2;
      50;-60;
      70;-65;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Carrier Frequency (Hz),+2.40000000000E+009\nCarrier Power (dBm),-1.5\n+1.0E+003,-8.05E+001\n+1.0E+005,-1.005E+002",
        "Trace\nLog Plot\nCarrier Frequency,2400000000\nX Axis Units,Hz\nY Axis Units,dBc/Hz\nDATA\n1000,-80.5\n100000,-100.5",
        "Carrier Freq (GHz),Carrier Power (dBm)\n2.4,-1.5\nOffset (Hz),Trace 1\n1000,-80.5\n100000,-100.5",
        "Power,-1.5 dBm,Carrier Frequency,2.4 GHz,Correlations,100\nOffset,dBc/Hz\n1e3,-80.5\n1e5,-100.5",
        "Input frequency: 2,400,000,000 Hz\n1,000.0\t-80.5\n100,000.0\t-100.5",
        "Type;FSW;\nCenter Freq;2400000000;Hz\nTrace 1;;\nValues;2;\n1 000;-80,5;\n100 000;-100,5;\nSpot Noise\n10000;-90\n1000000;-120",
        "# Carrier: 2.4 GHz\n1000,-80.5\n100000,-100.5\n# Spurs\n50,-60\n150,-70",
        "% carrier = 2.4e9\npn =\n\n   1.0e+03 *\n\n    1.0000   -0.0805\n  100.0000   -0.1005"
      })
  void exportsGiveTheirTraceAndCarrier(String text) throws IOException {
    assertTrace(PhaseNoiseTable.read(write(text), Hints.NONE));
  }

  @Test
  void severalTracesAskWhichIsMeant() throws IOException {
    assertRefused("2 traces: set trace to 1 (from line 8) or 2 (from line 13)", TWO_TRACES);
    assertTrace(PhaseNoiseTable.read(write(TWO_TRACES), Hints.NONE.trace(Optional.of(2))));
  }

  @Test
  void aPowerSpectrumOrADamagedTraceIsRefused() {
    assertRefused("levels are in dBm", "y-Unit;dBm;\n1000;-80\n2000;-90");
    assertRefused(":3: \"NaN\"", "1e3,-80\n1e4,-90\n1e5,NaN\nSpurs\n50,-60");
  }

  @Test
  void theDecimalMarkAndTheUnitSettleWhatTheFileLeavesOpen() throws IOException {
    String text = "1.000;-80\n10.000;-90";
    assertRefused("set decimal", text);
    Hints commas = Hints.NONE.decimal(Optional.of(Hints.Decimal.COMMA));
    Hints points =
        Hints.NONE.decimal(Optional.of(Hints.Decimal.POINT)).offsetUnit(Optional.of("MHz"));
    assertArrayEquals(new double[] {1e3, 1e4}, PhaseNoiseTable.read(write(text), commas).offsets());
    assertArrayEquals(new double[] {1e6, 1e7}, PhaseNoiseTable.read(write(text), points).offsets());
  }

  private static void assertTrace(PhaseNoiseTable table) {
    assertArrayEquals(new double[] {1e3, 1e5}, table.offsets(), 1e-9);
    assertArrayEquals(new double[] {-80.5, -100.5}, table.levels(), 1e-9);
    assertEquals(2.4e9, table.carrier().orElseThrow(), 1e-3);
  }

  private void assertRefused(String expected, String text) {
    String message =
        assertThrows(SetupException.class, () -> PhaseNoiseTable.read(write(text), Hints.NONE))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("export"), text);
  }
}
