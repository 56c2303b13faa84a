package org.waveloom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.waveloom.api.SetupException;

class AnyParityCheckFileTest {
  private static final int BITS = 12;

  private Path file = Path.of("");

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("matrix", ".txt");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Provide
  Arbitrary<byte[]> contents() {
    Arbitrary<String> whole =
        Arbitraries.of(ParityCheckFileTest.HAMMING, "4 2 5\n0 3 -1 1\n2 -1 4 0\n1 1 1 0\n");
    Arbitrary<String> typo = Arbitraries.strings().withChars("0123456789 \n-+.e#,x").ofMaxLength(4);
    Arbitrary<byte[]> damaged =
        Combinators.combine(
                whole,
                Arbitraries.integers().between(0, 999),
                Arbitraries.integers().between(0, 3),
                typo)
            .as(AnyParityCheckFileTest::damage);
    return Arbitraries.oneOf(damaged, Arbitraries.bytes().array(byte[].class));
  }

  private static byte[] damage(String text, int place, int lost, String typo) {
    int at = place % text.length();
    return new StringBuilder(text).replace(at, at + lost, typo).toString().getBytes(UTF_8);
  }

  @Property(tries = 500, seed = "1")
  void anyBytesGiveACodeOrAMessageThatNamesTheFile(@ForAll("contents") byte[] bytes)
      throws IOException {
    Files.write(file, bytes);
    try {
      assertEncodes(ParityCheckFile.read(file));
    } catch (SetupException e) {
      assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
    }
  }

  @Property(tries = 200, seed = "1")
  void aWrittenMatrixIsReadWithAsManyCodewordsAsACountFinds(
      @ForAll @Size(min = 1, max = 16) List<@IntRange(max = (1 << BITS) - 1) Integer> rows)
      throws IOException {
    int[][] checks =
        rows.stream()
            .map(row -> IntStream.range(0, BITS).filter(bit -> (row >> bit & 1) == 1).toArray())
            .toArray(int[][]::new);
    Files.writeString(file, alist(SparseMatrix.transpose(checks, BITS), checks));
    ParityCheckFile matrix = ParityCheckFile.read(file, Optional.of(false));
    for (int check = 0; check < checks.length; check++) {
      assertArrayEquals(checks[check], matrix.bitsOf(check));
    }
    long codewords =
        IntStream.range(0, 1 << BITS)
            .filter(word -> rows.stream().allMatch(row -> Integer.bitCount(row & word) % 2 == 0))
            .count();
    assertEquals(codewords, 1L << matrix.informationBits().length);
    assertEncodes(matrix);
  }

  private static String alist(int[][] columns, int[][] rows) {
    StringBuilder text = new StringBuilder(columns.length + " " + rows.length + "\n16 16\n");
    for (int[][] lists : List.of(columns, rows)) {
      text.append(line(Arrays.stream(lists).mapToInt(list -> list.length)));
    }
    for (int[][] lists : List.of(columns, rows)) {
      Arrays.stream(lists).forEach(list -> text.append(line(IntStream.of(list).map(i -> i + 1))));
    }
    return text.toString();
  }

  private static String line(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(joining(" ", "", "\n"));
  }

  private static void assertEncodes(ParityCheckFile matrix) {
    SplittableRandom random = new SplittableRandom(matrix.edges());
    byte[] before = new byte[matrix.bits()];
    for (int bit = 0; bit < before.length; bit++) {
      before[bit] = (byte) random.nextInt(2);
    }
    byte[] word = before.clone();
    matrix.complete(word);
    assertTrue(IntStream.of(matrix.informationBits()).allMatch(bit -> word[bit] == before[bit]));
    for (int check = 0; check < matrix.checks(); check++) {
      assertEquals(0, IntStream.of(matrix.bitsOf(check)).map(bit -> word[bit]).sum() % 2);
    }
  }
}
