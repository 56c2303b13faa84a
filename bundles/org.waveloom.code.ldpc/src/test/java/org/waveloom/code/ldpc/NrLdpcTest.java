package org.waveloom.code.ldpc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Code;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;
import org.waveloom.testing.TestWiring;

class NrLdpcTest {
  private static Code create(Double rate, Integer k, Integer n, boolean interleave, Wiring link) {
    return new NrLdpc()
        .create(
            new NrLdpc.Parameters(
                Optional.ofNullable(rate),
                Optional.ofNullable(k),
                Optional.ofNullable(n),
                interleave,
                50,
                Optional.empty(),
                0.75,
                Schedule.LAYERED,
                Precision.FLOAT),
            link);
  }

  private static Algorithm algorithm(Optional<Algorithm> stated, Precision precision, Wiring link) {
    NrLdpc.Parameters parameters =
        new NrLdpc.Parameters(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false,
            50,
            stated,
            0.75,
            Schedule.LAYERED,
            precision);
    return Decoding.of(parameters, link).algorithm();
  }

  @ParameterizedTest
  @CsvSource({
    "3968, 6, 0.75, false, 5952, 7936",
    "3936, 6, 0.75, false, 5904, 7872",
    "3840, 6, 0.75, false, 5760, 7680",
    "3968, 6, 0.75, true, 5949, 7932",
    "5632, 2, 0.75, false, 8448, 11264",
    "5633, 2, 0.75, false, 4224, 5633",
    "4096, 6, 0.25, false, 3072, 12288",
    "4096, 6, 0.3333333333333333, false, 8192, 24576",
    ", 2, , false, 4096, 8192"
  })
  void aRateCutsTheFrameIntoTheFewestEqualCodewords(
      Integer symbols, int bits, Double rate, boolean interleave, int k, int n) {
    TestWiring link = Codes.link(bits);
    link.dataSymbols = symbols == null ? OptionalInt.empty() : OptionalInt.of(symbols);
    Code code = create(rate, null, null, interleave, link);
    assertEquals(k, code.informationBits());
    assertEquals(n, code.codedBits());
  }

  @ParameterizedTest
  @CsvSource({
    ", 8449, 16000, 2, false, k, at most 8448",
    ", 3841, 20000, 2, false, k, at most 3840",
    ", 100, , 2, false, k, give both",
    ", , 100, 2, false, n, give both",
    "0.5, 100, 200, 2, false, rate, either",
    ", 100, 100, 2, false, n, raise n",
    ", 8000, 10, 2, false, n, raise n",
    ", 8448, 8500, 2, false, n, raise n",
    "0.99, , , 2, false, rate, lower the rate",
    "1, , , 2, false, rate, lower the rate",
    ", 100, 200, 6, true, n, set n to 204",
    ", 100, 200, 1, true, interleave, no effect"
  })
  void sizesThatCannotWorkAreRefusedWithARemedy(
      Double rate,
      Integer k,
      Integer n,
      int bits,
      boolean interleave,
      String blamed,
      String remedy) {
    assertRefused(blamed, remedy, () -> create(rate, k, n, interleave, Codes.link(bits)));
  }

  @Test
  void aFrameTooShortForOneInformationBitIsRefused() {
    TestWiring link = Codes.link(2);
    link.dataSymbols = OptionalInt.of(2);
    assertRefused("rate", "lengthen the frame", () -> create(0.1, null, null, false, link));
  }

  @Test
  void thePrecisionImpliesTheAlgorithm() {
    Wiring link = new TestWiring();
    assertEquals(Algorithm.MIN_SUM, algorithm(Optional.empty(), Precision.INT8, link));
    assertEquals(Algorithm.SUM_PRODUCT, algorithm(Optional.empty(), Precision.FLOAT, link));
  }

  @Test
  void sumProductTakesNeitherBytesNorAScale() {
    TestWiring link = new TestWiring();
    assertRefused(
        "precision",
        "min-sum",
        () -> algorithm(Optional.of(Algorithm.SUM_PRODUCT), Precision.INT8, link));
    link.setParameters = Set.of("scale");
    assertRefused("scale", "no effect", () -> create(0.5, null, null, false, link));
  }

  private static void assertRefused(String parameter, String words, Executable setup) {
    SetupException refusal = assertThrows(SetupException.class, setup);
    assertEquals(Optional.of(parameter), refusal.parameter());
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }
}
