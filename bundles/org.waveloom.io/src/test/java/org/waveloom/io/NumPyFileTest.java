package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.SetupException;

class NumPyFileTest {
  @TempDir Path folder;

  @Test
  void pointsReadAlikeInEveryShapeAndOrder() throws IOException {
    for (byte[] bytes :
        List.of(
            NumPyBytes.array("<c16", false, "4,", 5, 1, -5, 2, 7, 3, -7, 4),
            NumPyBytes.array(">c8", false, "1, 4, 1", 5, 1, -5, 2, 7, 3, -7, 4),
            NumPyBytes.array("<i8", false, "4, 2", 5, 1, -5, 2, 7, 3, -7, 4),
            NumPyBytes.array("<i2", true, "4, 2", 5, -5, 7, -7, 1, 2, 3, 4),
            NumPyBytes.array("<f4", false, "2, 4", 5, -5, 7, -7, 1, 2, 3, 4))) {
      ConstellationFile file = ConstellationFile.read(write(bytes));
      assertArrayEquals(new double[] {5, -5, 7, -7}, file.re());
      assertArrayEquals(new double[] {1, 2, 3, 4}, file.im());
    }
  }

  @Test
  void halfPrecisionFollowsIeee754() throws IOException {
    Path file = write(NumPyBytes.array("<f2", false, "3,", 0x3c00, (short) 0xc100, 1));
    assertArrayEquals(new double[] {1, -2.5, 0x1p-24}, TapFile.read(file).re());
  }

  @Test
  void anArchiveGivesASpectrumAndAsksWhichTapsAreMeant() throws IOException {
    Path file =
        write(
            NumPyBytes.archive(
                Map.of(
                    "a.npy",
                    NumPyBytes.array("<f8", false, "2,", -80, -100),
                    "b.npy",
                    NumPyBytes.array("<f8", false, "2,", 1e3, 1e5))));
    assertEquals(-90, PhaseNoiseTable.read(file, Hints.NONE).levelAt(1e4), 1e-9);
    assertRefused("set variable", file);
    assertArrayEquals(
        new double[] {-80, -100}, TapFile.read(file, Hints.NONE.variable(Optional.of("a"))).re());
  }

  @Test
  void whatIsNoWholeArrayOfNumbersIsRefused() throws IOException {
    assertRefused("cut short", write(NumPyBytes.array("<f8", false, "3,", 1, 2)));
    assertRefused("without objects", write(NumPyBytes.array("|O", false, "1,", 1)));
    assertRefused("row 2 holds NaN", write(NumPyBytes.array("<f8", false, "2,", 1, Double.NaN)));
    assertRefused(
        "save the table as CSV", write(NumPyBytes.archive(Map.of("xl/workbook.xml", new byte[1]))));
    assertRefused(
        "more than 32 MiB", write(NumPyBytes.archive(Map.of("a.npy", new byte[33 << 20]))));
  }

  private static void assertRefused(String expected, Path file) {
    String message = assertThrows(SetupException.class, () -> TapFile.read(file)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("array"), bytes);
  }
}
