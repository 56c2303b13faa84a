package org.waveloom.code.ldpc;

import static java.lang.Integer.parseInt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waveloom.code.ldpc.Codes.bits;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.SetupException;
import org.waveloom.api.Wiring;
import org.waveloom.api.chain.Code;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;
import org.waveloom.testing.TestWiring;

class DvbS2LdpcTest {
  private static Code create(double rate, boolean interleave, List<Integer> order, Wiring link) {
    return new DvbS2Ldpc()
        .create(
            new DvbS2Ldpc.Parameters(
                DvbS2Ldpc.Frame.SHORT,
                rate,
                interleave,
                Optional.ofNullable(order),
                50,
                Optional.empty(),
                0.75,
                Schedule.LAYERED,
                Precision.FLOAT),
            link);
  }

  @Test
  void allCodewordsAreBitExactAndDecode() throws IOException {
    List<Map<String, String>> cases = Codes.table("vectors/dvbs2_ldpc.tsv");
    assertEquals(21, cases.size());
    for (Map<String, String> row : cases) {
      String name = row.get("frame") + " " + row.get("rate");
      Code code = Codes.dvb(row.get("frame"), row.get("rate"), 2, Codes.DEFAULT);
      byte[] information = bits(row.get("info"), parseInt(row.get("k")));
      byte[] codeword = bits(row.get("codeword"), parseInt(row.get("n")));
      assertArrayEquals(codeword, Codes.encoded(code, information), name);
      // A decibel above the threshold of the weakest code, and far from an error-free input.
      float[] llrs = Awgn.at(5, 0.9, 2).llrs(codeword, new SplittableRandom(1));
      assertArrayEquals(information, Codes.decoded(code, llrs), name);
    }
  }

  @Test
  void interleavedCodewordsAreBitExact() throws IOException {
    List<Map<String, String>> words = Codes.table("vectors/dvbs2_ldpc.tsv");
    List<Map<String, String>> cases = Codes.table("vectors/dvbs2_interleaver.tsv");
    assertEquals(6, cases.size());
    for (Map<String, String> row : cases) {
      Map<String, String> word =
          words.stream()
              .filter(w -> w.get("frame").equals(row.get("frame")))
              .filter(w -> w.get("rate").equals(row.get("rate")))
              .findFirst()
              .orElseThrow();
      Code code =
          Codes.dvb(row.get("frame"), row.get("rate"), parseInt(row.get("bits")), Codes.DEFAULT);
      assertArrayEquals(
          bits(row.get("interleaved"), code.codedBits()),
          Codes.encoded(code, bits(word.get("info"), code.informationBits())),
          row.get("modulation"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 10, 11, 12})
  void otherConstellationsTakeABitOfEachColumnInTurn(int bits) {
    Code plain = create(2. / 3, false, null, Codes.link(bits));
    byte[] information = Codes.randomBits(plain.informationBits(), new SplittableRandom(bits));
    byte[] codeword = Codes.encoded(plain, information);
    byte[] expected = codeword.clone();
    int symbols = codeword.length / bits;
    for (int i = 0; i < symbols * bits; i++) {
      expected[i % symbols * bits + i / symbols] = codeword[i];
    }
    assertArrayEquals(
        expected, Codes.encoded(create(2. / 3, true, null, Codes.link(bits)), information));
  }

  @Test
  void whatTheStandardLacksOrWouldHaveNoEffectIsRefused() {
    assertRefused("rate", "5/6, 8/9", () -> create(0.9, true, null, Codes.link(2)));
    assertRefused(
        "column-order", "[0, 1, 2]", () -> create(0.5, true, List.of(0, 1, 1), Codes.link(3)));
    TestWiring link = Codes.link(2);
    link.setParameters = Set.of("interleave", "column-order");
    assertRefused("interleave", "QPSK", () -> create(0.5, true, null, link));
    assertRefused("column-order", "no effect", () -> create(0.5, false, List.of(1, 0), link));
  }

  private static void assertRefused(String parameter, String words, Executable creation) {
    SetupException refusal = assertThrows(SetupException.class, creation);
    assertEquals(Optional.of(parameter), refusal.parameter());
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }
}
