package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waveloom.api.SetupException;
import org.waveloom.testing.SharedData;

class ParityCheckFileTest {
  private static final String HEAD = "7 3\n3 4\n2 2 2 3 1 1 1\n4 4 4\n";
  private static final String COLUMNS = "1 2 0\n1 3 0\n2 3 0\n1 2 3\n1 0 0\n2 0 0\n3 0 0\n";
  private static final String ROWS = "1 2 4 5\n1 3 4 6\n2 3 4 7\n";

  /** The (7, 4) Hamming code. */
  static final String HAMMING = HEAD + COLUMNS + ROWS;

  private static final int[][] CHECKS = {{0, 1, 3, 4}, {0, 2, 3, 5}, {1, 2, 3, 6}};

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("matrix.txt"), text);
  }

  private static int[][] checks(ParityCheckFile matrix) {
    return IntStream.range(0, matrix.checks()).mapToObj(matrix::bitsOf).toArray(int[][]::new);
  }

  @Test
  void usersFilesGiveTheirFigures() throws IOException {
    List<String> rows =
        Files.readAllLines(SharedData.file("userfiles/EXPECTED.tsv")).stream()
            .filter(row -> row.startsWith("parity_check/"))
            .toList();
    assertEquals(3, rows.size());
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      Path file = SharedData.file("userfiles/" + cells[0]);
      assertTrue(ParityCheckFile.recognises(file));
      ParityCheckFile matrix = ParityCheckFile.read(file);
      String figures =
          "n=%s checks=%s edges=%s rank=%s k=%s max_col_degree=%s max_row_degree=%s"
              .formatted(
                  matrix.bits(),
                  matrix.checks(),
                  matrix.edges(),
                  matrix.rank(),
                  matrix.informationBits().length,
                  matrix.maxColumnDegree(),
                  matrix.maxRowDegree());
      String blocks = " z=" + matrix.lifting() + " transmitted=" + matrix.sentBits().length;
      assertEquals(cells[2], matrix.lifting() > 1 ? figures + blocks : figures);
      assertArrayEquals(
          IntStream.range(0, 40).toArray(),
          IntStream.of(matrix.informationBits()).limit(40).toArray());
    }
  }

  @Test
  void anAlistIsTheSameHoweverItIsWritten() throws IOException {
    for (String text :
        List.of(
            HAMMING,
            HEAD + COLUMNS,
            HAMMING.replace(" 0", ""),
            HAMMING.replace(" ", ";").replace("\n", ";;\r\n\r\n"),
            HAMMING.replaceAll("\\d", "$0.000e+00"),
            "Hamming 7 4\n2024-01-31\n# a comment\n" + HAMMING.replace("4 4 4", "4 4 4 % rows"),
            HAMMING + "\n4\n0 1 2 3\n",
            "3 7\n4 3\n4 4 4\n2 2 2 3 1 1 1\n" + ROWS + COLUMNS)) {
      assertArrayEquals(CHECKS, checks(ParityCheckFile.read(file(text))), text);
    }
    Path wide = Files.writeString(folder.resolve("wide.txt"), HAMMING, UTF_16);
    assertArrayEquals(CHECKS, checks(ParityCheckFile.read(wide)));
  }

  @Test
  void shiftsActAsIn5gAndFlagsPuncture() throws IOException {
    for (String text : List.of("3 1 3\n1 -1 5\n1 1 0\n", "1 3 3\n1,\u22121,2\n1,1,0")) {
      ParityCheckFile matrix = ParityCheckFile.read(file(text));
      assertArrayEquals(new int[][] {{1, 8}, {2, 6}, {0, 7}}, checks(matrix));
      assertArrayEquals(new int[] {0, 1, 2, 3, 4, 5}, matrix.sentBits());
    }
  }

  @Test
  void moreChecksThanBitsAreNotGuessedAt() throws IOException {
    Path file = file("2 3\n3 2\n3 3\n2 2 2\n1 2 3\n1 2 3\n");
    String message =
        assertThrows(SetupException.class, () -> ParityCheckFile.read(file)).getMessage();
    assertTrue(message.contains("set transposed"), message);
    assertEquals(2, ParityCheckFile.read(file, Optional.of(false)).bits());
    assertEquals(3, ParityCheckFile.read(file, Optional.of(true)).bits());
  }

  @Test
  void mistakesAndExcessesAreNamedWithTheirLine() throws IOException {
    assertRefused(HAMMING.replace("2 3 4 7", "2 3 4 6"), ":14: row 3 differs");
    assertRefused(HAMMING.replace("1 2 3\n", "1 2 4\n"), ":8: 4 is outside");
    assertRefused("", ":1: this is no parity-check matrix");
    assertRefused(HEAD + "1 2", ":5: the file ends");
    assertRefused(HAMMING + "1 2\n", ":15: numbers follow");
    assertRefused("3 2 4\n0 1 2\n0 1\n", ":3: a row has 2 shifts");
    assertRefused("3 1 4\n0 1.5 2\n", ":2: \"1.5\" is no whole number");
    assertRefused("3 1 999999999\n0 1 2\n", ":1: the matrix would have 2999999997 bits");
    assertRefused("250000 9\n9 9\n" + "9 ".repeat(250_000), ":3: the matrix may have 2000000");
    assertRefused("2 2 9000\n0 0\n0 0\n", "leaves 9000 checks unsolved");
  }

  private void assertRefused(String text, String words) throws IOException {
    Path file = file(text);
    String message =
        assertThrows(SetupException.class, () -> ParityCheckFile.read(file)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void pointsAndTapsAreNotTakenForAMatrix() throws IOException {
    assertFalse(ParityCheckFile.recognises(file("3 1\n1 3\n3 3\n1 1\n")));
    assertFalse(ParityCheckFile.recognises(file("4\n2\n1\n")));
  }
}
