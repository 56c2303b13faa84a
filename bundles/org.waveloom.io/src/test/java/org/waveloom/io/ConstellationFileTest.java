package org.waveloom.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Matrix;

class ConstellationFileTest {
  private static final double[] RE = {0.5, -1.5, 2, -3};
  private static final double[] IM = {1, 0.25, -2, -0.75};
  private static final String REVERSED = "-3 -0.75\n2 -2\n-1.5 0.25\n0.5 1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 1\n-1.5 0.25\n2 -2\n-3 -0.75",
        "#Symbol\tI\tQ\n0.5\t1\n# 01\n-1.5\t0.25\n2.\t-2.\n-3\t-0.75",
        "4 QAM, shaped\nPoints;4\n\nI (V);Q (V)\n0,5;1\n−1,5;0,25\n;\n2;−2\n−3;−0,75\nEnd",
        "\"0,5\",\"1\"\n\"-1,5\",\"0,25\"\n\"2\",\"-2\"\n\"-3\",\"-0,75\"",
        "Q,I,Label,Note\n-0.75,-3,3,a\n1,0.5,0,b\n0.25,-1.5,1,c\n-2,2,2,d",
        "bits,re,im\n11,-3,-0.75\n00,0.5,1\n01,-1.5,0.25\n10,2,-2",
        "4 -3 -0.75\n1 0.5 1\n2 -1.5 0.25\n3 2 -2",
        "-3 -0.75 1 1\n0.5 1 0 0\n-1.5 0.25 0 1\n2 -2 1 0",
        "C =\n\n 0.5000 + 1.0000i\n -1.5000 + 0.2500i\n 2.0000 - 2.0000i\n -3.0000 - 0.7500i",
        "[(0.5+1j), (-1.5+0.25j), (2-2j), (-3-0.75j)]",
        "array([ 0.5+1.j  , -1.5+0.25j,  2. -2.j  ,\n       -3. -0.75j])",
        "[[ 0.5   1.  ]\n [-1.5   0.25]\n [ 2.   -2.  ]\n [-3.   -0.75]]",
        "X = [0.5 1; -1.5 0.25; 2 -2; -3 -0.75];",
        "[[0.5, 1], [-1.5, 0.25], [2, -2], [-3, -0.75]]"
      })
  void everyLayoutGivesTheSamePointsByLabel(String text) throws IOException {
    assertPoints(ConstellationFile.read(write("points", text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3\n2\n1\n0", "4 3 2 1", "11\n10\n01\n00", "1 1\n1 0\n0 1\n0 0"})
  void labelsMayComeFromASecondFile(String text) throws IOException {
    Optional<Path> labels = Optional.of(write("labels", text));
    assertPoints(
        ConstellationFile.read(
            write("points", REVERSED), Optional.empty(), labels, Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"label,i,q,probability\n", ""})
  void probabilitiesFollowTheirLabelsAndWeightThePower(String header) throws IOException {
    Path file = write("points", header + "1,-4,0,0.2\n0,1,0,0.8");
    assertArrayEquals(
        new float[] {0.8f, 0.2f}, ConstellationFile.read(file).constellation().probabilities());
    assertArrayEquals(new float[] {0.5f, -2}, ConstellationFile.read(file).constellation().re());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 1~1 -1~-1 1                          | here are 3
          1 1~-1 -1~1 1~-1 -1                    | stream of symbols
          I,Q~n/a,1~1,-1~-1,1~-1,-1              | :2: "n/a"
          1 1~1 -1~-1~-1 -1                      | :3: this line has 1
          label,i,q~0,1,1~1,1,-1~1,-1,1~3,-1,-1  | :4: the label "1" repeats
          label,i~0,1~1,-1                       | two real columns
          0,0.3~1,0.9~2,-0.3~3,-0.9              | labels or coordinates
          radius,angle~1,45~1,135~1,225~1,315    | polar
          1,000;1,000~-1,000;2,000               | thousands separator
          i,q,p~1,0,0.5~-1,0,0.1                 | add up to 1
          0 0~0 0                                | not all zero
          """)
  void doubtfulFilesAreRefusedWithTheCause(String text, String expected) throws IOException {
    Path file = write("points", text.replace('~', '\n'));
    assertRefused(expected, () -> ConstellationFile.read(file));
  }

  @Test
  void aMatFileWithSeveralCandidatesAsksForTheVariables() throws IOException {
    Path file =
        mat(
            Map.of(
                "X", matrix(4, -3, 2, -1.5, 0.5, -0.75, -2, 0.25, 1),
                "Y", matrix(4, 1, 2, 3, 4, 5, 6, 7, 8),
                "L", matrix(4, 1, 1, 0, 0, 1, 0, 1, 0),
                "natural", matrix(1, 0, 1, 2, 3)));
    Optional<String> points = Optional.of("X");
    assertRefused("set variable", () -> ConstellationFile.read(file));
    assertRefused(
        "set labels-variable",
        () -> ConstellationFile.read(file, points, Optional.empty(), Optional.empty()));
    assertRefused(
        "no variable Z",
        () -> ConstellationFile.read(file, Optional.of("Z"), Optional.empty(), Optional.empty()));
    assertPoints(ConstellationFile.read(file, points, Optional.empty(), Optional.of("L")));
  }

  @Test
  void pointsInAMatFileMayLieInRows() throws IOException {
    assertPoints(
        ConstellationFile.read(mat(Map.of("X", matrix(2, 0.5, 1, -1.5, 0.25, 2, -2, -3, -0.75)))));
  }

  private static Matrix matrix(int rows, double... columnByColumn) {
    Matrix matrix = Mat5.newMatrix(rows, columnByColumn.length / rows);
    for (int i = 0; i < columnByColumn.length; i++) {
      matrix.setDouble(i, columnByColumn[i]);
    }
    return matrix;
  }

  private Path mat(Map<String, Matrix> variables) throws IOException {
    Path file = folder.resolve("workspace.mat");
    Mat5File content = Mat5.newMatFile();
    content.addArray("note", Mat5.newString("not a matrix"));
    variables.forEach(content::addArray);
    Mat5.writeToFile(content, file.toFile());
    return file;
  }

  @Test
  void theLargestOrderIsReadAndTheNextIsRefused() throws IOException {
    assertEquals(65_536, ConstellationFile.read(grid(256, 256)).re().length);
    Path larger = grid(512, 256);
    assertRefused("or 65536 points, but here are 131072", () -> ConstellationFile.read(larger));
  }

  private Path grid(int columns, int rows) throws IOException {
    return write(
        "grid",
        IntStream.range(0, columns * rows)
            .mapToObj(point -> (point / rows) + ".5 " + (point % rows) + ".5")
            .collect(Collectors.joining("\n")));
  }

  private static void assertPoints(ConstellationFile file) {
    assertArrayEquals(RE, file.byLabel(file.re()));
    assertArrayEquals(IM, file.byLabel(file.im()));
  }

  private static void assertRefused(String expected, Executable reading) {
    String message = assertThrows(SetupException.class, reading).getMessage();
    assertTrue(message.contains(expected), message);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
