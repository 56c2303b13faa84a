package org.waveloom.code.ldpc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.chain.Code;
import org.waveloom.io.ParityCheckFile;
import org.waveloom.testing.SharedData;

class LdpcFileTest {
  @TempDir Path folder;

  /** Each lies over a decibel above its code's waterfall, where uncoded frames all have errors. */
  @ParameterizedTest
  @CsvSource({"96.3.963.txt, 50, 96, 6", "AR4JA_4096_8192.qc, 4096, 8192, 2.5"})
  void dependentChecksAndPuncturedBitsAreDecoded(String name, int k, int n, double ebn0) {
    Code code = Codes.file(SharedData.file("userfiles/parity_check/" + name), Codes.DEFAULT);
    assertEquals(k, code.informationBits());
    assertEquals(n, code.codedBits());
    assertEquals(0, Awgn.at(ebn0, (double) k / n, 2).frameErrors(code, 10));
  }

  @ParameterizedTest
  @CsvSource({"96.3.963.txt, 1", "WIMAX_288_576.alist, 24", "AR4JA_4096_8192.qc, 512"})
  void circulantsAreFoundWhereAMatrixHasThem(String name, int lifting) {
    ParityCheckFile file = ParityCheckFile.read(SharedData.file("userfiles/parity_check/" + name));
    int[][] checks = new int[file.checks()][];
    Arrays.setAll(checks, file::bitsOf);
    assertEquals(lifting, QuasiCyclic.graph(checks, file.bits()).lifting());
  }

  @Test
  void aCodeThatCannotCarryInformationIsRefused() throws IOException {
    assertRefused("2 2 4\n0 -1\n1 0\n", "none carries information");
    assertRefused("3 1 4\n0 1 2\n0 0 1\n", "too many bits are punctured");
  }

  private void assertRefused(String text, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("code.qc"), text);
    String message =
        assertThrows(SetupException.class, () -> Codes.file(file, Codes.DEFAULT)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
