package org.waveloom.code.ldpc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.waveloom.api.chain.Code;

/** What any code encodes, any decoder gets back from LLRs of the right signs and of any size. */
class RoundTripTest {
  @Provide
  Arbitrary<Decoding> decodings() {
    return Arbitraries.of(Codes.decodings());
  }

  @Provide
  Arbitrary<String> rates() {
    return Arbitraries.of("1/4", "1/3", "2/5", "1/2", "3/5", "2/3", "3/4", "4/5", "5/6", "8/9");
  }

  @Property(tries = 40, seed = "1")
  void a5gCodewordIsDecoded(
      @ForAll @IntRange(min = 12, max = 3840) int k,
      @ForAll @IntRange(min = 8, max = 2000) int extraSymbols,
      @ForAll @IntRange(min = 1, max = 10) int bits,
      @ForAll("decodings") Decoding decoding,
      @ForAll long seed) {
    int n = (3 * k / 2 / bits + extraSymbols) * bits;
    assertRoundTrip(Codes.nr(k, n, bits, decoding), new SplittableRandom(seed));
  }

  @Property(tries = 20, seed = "1")
  void aDvbS2CodewordIsDecoded(
      @ForAll boolean normal,
      @ForAll("rates") String rate,
      @ForAll @IntRange(min = 1, max = 12) int bits,
      @ForAll("decodings") Decoding decoding,
      @ForAll long seed) {
    Code code = Codes.dvb(normal ? "normal" : "short", rate, bits, decoding);
    assertRoundTrip(code, new SplittableRandom(seed));
  }

  @Property(tries = 60, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void aCodewordOfAnyMatrixIsDecoded(
      @ForAll @IntRange(min = 1, max = 6) int rows,
      @ForAll @IntRange(min = 1, max = 8) int extraColumns,
      @ForAll @IntRange(min = 1, max = 80) int lifting,
      @ForAll("decodings") Decoding decoding,
      @ForAll long seed)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int columns = rows + extraColumns;
    StringBuilder text = new StringBuilder(columns + " " + rows + " " + lifting);
    for (int block = 0; block < rows * columns; block++) {
      text.append(block % columns == 0 ? '\n' : ' ');
      text.append(random.nextInt(3) == 0 ? -1 : random.nextInt(lifting));
    }
    Path file = Files.writeString(Files.createTempFile("code", ".qc"), text);
    try {
      assertRoundTrip(Codes.file(file, decoding), random);
    } finally {
      Files.delete(file);
    }
  }

  private static void assertRoundTrip(Code code, SplittableRandom random) {
    byte[] information = Codes.randomBits(code.informationBits(), random);
    byte[] codeword = Codes.encoded(code, information);
    float[] llrs = new float[codeword.length];
    float size = (float) Math.pow(10, random.nextDouble(1, 38));
    for (int i = 0; i < llrs.length; i++) {
      llrs[i] = codeword[i] == 1 ? size : -size;
    }
    assertArrayEquals(information, Codes.decoded(code, llrs));
  }
}
