package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import org.waveloom.testing.SharedData;

class TapFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0.25\n1\n0.5\n",
        "tap\n-0.25\n\n1\n0.5",
        "My filter\n\nTAP\n−0,25\n1\n0,5\n",
        "-0.25, 1, 0.5",
        "\"Title\"\n\"\"\n\"tap\"\n-0.25\n1\n0.5",
        "h =\n\n  Columns 1 through 2\n\n   -0.2500    1.0000\n\n  Column 3\n\n    0.5000\n",
        "h = [-0.25, 1, ...\n 0.5].';",
        "tensor([-0.2500,  1.0000,  0.5000], dtype=torch.float64)",
        "-0,25;1;0,5",
        "-0,25 1 0,5",
        "h = [-0.25 1 0.5];",
        "array([-0.25,  1.  ,  0.5 ])",
        "[np.float64(-0.25), np.float64(1.0), np.float64(0.5)]",
        "% taps\n  -2.5000000e-01\n   1.0000000e+00 % centre\n   5.0000000e-01\n",
        "n,tap\n0,-0.25\n1,1\n2,0.5\n",
        "restype,fir\nfs,8000.0\nntaps,3\ntaps,-0.25,1.0,0.5\n"
      })
  void realTapsReadAlikeInEveryLayout(String text) throws IOException {
    TapFile taps = TapFile.read(write(text));
    assertArrayEquals(new double[] {-0.25, 1, 0.5}, taps.re());
    assertArrayEquals(new double[3], taps.im());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1-2j)\n0.5j\n",
        "   1.0000 - 2.0000i   0.0000 + 0.5000i",
        "[1.-2.j  0.+0.5j]",
        "[(1-2j), 0.5j]",
        "(1.0e+00+-2.0e+00j)\n(0.0e+00+5.0e-01j)",
        "1 - j2\n0 + 0.5im",
        "h = [1-2i +0.5i];",
        "Imag,Real\n-2,1\n0.5,0"
      })
  void complexTapsReadAsMatlabAndPythonPrintThem(String text) throws IOException {
    TapFile taps = TapFile.read(write(text));
    assertArrayEquals(new double[] {1, 0}, taps.re());
    assertArrayEquals(new double[] {-2, 0.5}, taps.im());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NaN~1~2                     | :1: "NaN"
          '#DIV/0!~1~2'               | :1: "#DIV/0!"
          tap~about 0.5~1~2           | :2: "about 0.5"
          tap~""~1~2                  | :2: column 1 is empty
          1~oops~2                    | :2: "oops"
          1~2~(0.5)                   | :3: "(0.5)"
          1~2~1e999                   | :3: "1e999"
          re,im~(0.5),(0.5)~1,2       | :2: "(0.5)"
          [0.1 0.2 ... 0.2 0.1]       | were not printed
          4~0.1~0.4~0.4~0.2           | set skip to 1
          0,5~1,25                    | decimal to comma
          1,-2~3,4                    | set column
          tap,weight~0,0.5~1,0.25     | set column
          -3 dB~0 dB                  | has a unit
          0~0                         | every tap is zero
          tap                         | no table of numbers
          restype,fir~ntaps,3~taps,1,2 | ntaps is 3
          """)
  void doubtfulTapsAreRefusedWithTheirLine(String text, String expected) throws IOException {
    Path file = write(text.replace('~', '\n'));
    String message = assertThrows(SetupException.class, () -> TapFile.read(file)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource({
    "filter_taps_example_complex_bandpass_taps, 0, 59, 0.00104713, -0.000473309, 0.319955",
    "LTE20_MHz.ftr, 1, 128, -5, 65718, 1.38835e9",
    "LTE20_MHz.ftr, 2, 128, -9, 66184, 1.5365e9",
    "fir_lp_4000000_12000000_40dB.dat, 0, 25, -117, 37825, 1.00272e8"
  })
  void usersFilesGiveTheirKnownFigures(
      String name, int column, int count, double first, double sum, double energy) {
    Path file = SharedData.file("userfiles/taps/" + name);
    TapFile taps = column == 0 ? TapFile.read(file) : TapFile.read(file, column);
    assertEquals(count, taps.re().length);
    assertEquals(1, taps.re()[0] / first, 1e-5);
    assertEquals(1, Arrays.stream(taps.re()).sum() / sum, 1e-5);
    assertEquals(1, (energy(taps.re()) + energy(taps.im())) / energy, 1e-5);
  }

  private static double energy(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("taps"), text);
  }

  @Test
  void hintsSettleWhatTheFileLeavesOpen() throws IOException {
    Hints commas = Hints.NONE.decimal(Optional.of(Hints.Decimal.COMMA));
    assertArrayEquals(new double[] {0.5, 1.25}, TapFile.read(write("0,5\n1,25"), commas).re());
    Hints skip = Hints.NONE.skip(Optional.of(1));
    assertArrayEquals(new double[] {1, 2, 2, 1}, TapFile.read(write("4\n1\n2\n2\n1"), skip).re());
    Hints parts = Hints.NONE.columns(Optional.of(List.of(3, 2)));
    assertArrayEquals(new double[] {5, 7}, TapFile.read(write("0 5 6\n1 7 8"), parts).im());
  }

  @Test
  void aVectorThatNumPyWrapsIsOneRow() throws IOException {
    String text = "[" + "0.12345678 ".repeat(6).strip() + "\n 0.5        0.25      ]";
    assertEquals(8, TapFile.read(write(text)).re().length);
  }
}
