package org.waveloom.code.ldpc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveloom.api.chain.Code;
import org.waveloom.code.ldpc.Decoding.Schedule;

class NrDecodingTest {
  private static final String DECODINGS = "org.waveloom.code.ldpc.Codes#decodings";

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void noiselessWordsComeBackAtEverySizeAndConfidence(Decoding decoding) {
    int[][] sizes = {
      {1, 8, 1},
      {12, 24, 2},
      {20, 400, 4},
      {40, 66, 6},
      {292, 320, 1},
      {948, 1024, 8},
      {3840, 20000, 10},
      {8424, 11232, 6},
      {8448, 9216, 1},
      {8448, 30000, 1}
    };
    for (int[] size : sizes) {
      Code code = Codes.nr(size[0], size[1], size[2], decoding);
      for (float confidence : new float[] {8, 1e30f, Float.POSITIVE_INFINITY}) {
        byte[] information = Codes.randomBits(size[0], random);
        float[] llrs = llrs(Codes.encoded(code, information), confidence);
        assertArrayEquals(information, Codes.decoded(code, llrs), size[0] + " at " + confidence);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void aFewCertainButWrongBitsAreCorrected(Decoding decoding) {
    Code code = Codes.nr(1000, 2000, 1, decoding);
    byte[] information = Codes.randomBits(1000, random);
    float[] llrs = llrs(Codes.encoded(code, information), 1e30f);
    for (int i = 0; i < llrs.length; i += 199) {
      llrs[i] = -llrs[i];
    }
    assertArrayEquals(information, Codes.decoded(code, llrs));
  }

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void zeroLlrsAreAGuessEvenAfterTheSameWordWasDecoded(Decoding decoding) {
    Code code = Codes.nr(1000, 2000, 1, decoding);
    byte[] information = Codes.randomBits(1000, random);
    Codes.decoded(code, llrs(Codes.encoded(code, information), 8));
    byte[] guess = Codes.decoded(code, new float[2000]);
    int wrong = 0;
    for (int i = 0; i < guess.length; i++) {
      wrong += guess[i] ^ information[i];
    }
    assertEquals(500, wrong, 4 * Math.sqrt(1000 * 0.25));
  }

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void noWordIsLostWellAboveTheWaterfall(Decoding decoding) {
    Code code = Codes.nr(5904, 7872, 1, decoding);
    for (double ebn0 : new double[] {3.5, 6, 10}) {
      assertEquals(0, Awgn.at(ebn0, 0.75, 2).frameErrors(code, 30), ebn0 + " dB");
    }
  }

  @Test
  void theLlrsOfRepeatedBitsAdd() {
    // Base graph 2 at Z = 18 has 100 - 36 + 42 * 18 = 820 bits to send.
    Code code = Codes.nr(100, 3 * 820, 1, Codes.DEFAULT);
    byte[] information = Codes.randomBits(100, random);
    float[] llrs = llrs(Codes.encoded(code, information), 4);
    for (int i = 0; i < 820; i++) {
      llrs[i + 820 * (i % 3)] *= -1.5f;
    }
    assertArrayEquals(information, Codes.decoded(code, llrs));
  }

  @Test
  void theDefaultLosesLessThanATenthOfADecibelToFlooding() {
    double[][] points = {{600, 3000, 0.1}, {1000, 2000, 1}, {5904, 7872, 2.1}, {3600, 4000, 3.8}};
    for (double[] point : points) {
      int k = (int) point[0];
      int n = (int) point[1];
      Code flooding = Codes.nr(k, n, 1, Codes.sumProduct(Schedule.FLOODING, 50));
      int reference = Awgn.at(point[2], (double) k / n, 2).frameErrors(flooding, 400);
      int errors =
          Awgn.at(point[2] + 0.1, (double) k / n, 2)
              .frameErrors(Codes.nr(k, n, 1, Codes.DEFAULT), 400);
      assertTrue(errors < reference, k + " in " + n + ": " + errors + " against " + reference);
    }
  }

  private static float[] llrs(byte[] bits, float confidence) {
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = bits[i] == 1 ? confidence : -confidence;
    }
    return llrs;
  }
}
