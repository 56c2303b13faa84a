package org.waveloom.code.ldpc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveloom.code.ldpc.Decoding.Algorithm;
import org.waveloom.code.ldpc.Decoding.Precision;
import org.waveloom.code.ldpc.Decoding.Schedule;
import org.waveloom.kernels.Simd;

class DecoderTest {
  private static final String DECODINGS = "org.waveloom.code.ldpc.Codes#decodings";
  private static final int LIFTING = 90;
  private static final int COLUMNS = 6;
  private static final int BITS = COLUMNS * LIFTING;

  /** Like DVB-S2: overlapping circulants, and a staircase whose wrap-around lacks its first one. */
  private static final List<Circulant> AWKWARD =
      List.of(
          block(0, 0, 5),
          block(0, 0, 42),
          block(0, 1, 17),
          block(0, 2, 60),
          block(0, 3, 0),
          new Circulant(0, 5, LIFTING - 1, 1, LIFTING),
          block(1, 0, 71),
          block(1, 1, 89),
          block(1, 1, 2),
          block(1, 2, 33),
          block(1, 3, 0),
          block(1, 4, 0),
          block(2, 0, 13),
          block(2, 2, 80),
          block(2, 1, 50),
          block(2, 2, 9),
          block(2, 2, 31),
          block(2, 4, 0),
          block(2, 5, 0));

  private final SplittableRandom random = new SplittableRandom(1);
  private final Graph graph = Graph.of(LIFTING, COLUMNS, AWKWARD);

  private static Circulant block(int row, int column, int shift) {
    return Circulant.whole(row, column, shift, LIFTING);
  }

  /** Returns the ones of the matrix, each as a block of size 1. */
  private static List<Circulant> ones() {
    List<Circulant> ones = new ArrayList<>();
    for (Circulant block : AWKWARD) {
      for (int i = block.from(); i < block.to(); i++) {
        int bit = block.column() * LIFTING + (i + block.shift()) % LIFTING;
        ones.add(Circulant.whole(block.row() * LIFTING + i, bit, 0, 1));
      }
    }
    return ones;
  }

  private float[] noisyZeros(int bits, double ebn0) {
    return Awgn.at(ebn0, 0.5, 2).llrs(new byte[bits], random);
  }

  @ParameterizedTest
  @EnumSource
  void sumProductDecidesAsTheTanhRuleInDoublePrecision(Schedule schedule) {
    Decoder<?> decoder = Codes.sumProduct(schedule, 5).decoder(graph);
    byte[] bits = new byte[BITS];
    for (int frame = 0; frame < 20; frame++) {
      float[] llrs = noisyZeros(BITS, 0);
      double[] expected = tanhRule(llrs, schedule, decoder.decode(llrs, bits, BITS));
      for (int bit = 0; bit < BITS; bit++) {
        // Rounding to 24 bits leaves the sign open only for a belief that is all but zero.
        assertTrue(Math.abs(expected[bit]) < 1e-4 || (bits[bit] == 1) == (expected[bit] < 0));
      }
    }
  }

  /** Returns ln(P(0) / P(1)) of each bit. */
  private static double[] tanhRule(float[] llrs, Schedule schedule, int iterations) {
    List<Graph.Layer> checks = Graph.of(1, BITS, ones()).layers();
    double[] beliefs = new double[BITS];
    for (int bit = 0; bit < BITS; bit++) {
      beliefs[bit] = -llrs[bit];
    }
    double[][] messages = new double[checks.size()][AWKWARD.size()];
    for (int iteration = 0; iteration < iterations; iteration++) {
      double[] seen = schedule == Schedule.FLOODING ? beliefs.clone() : beliefs;
      for (int check = 0; check < checks.size(); check++) {
        answer(checks.get(check).columns(), seen, beliefs, messages[check]);
      }
    }
    return beliefs;
  }

  private static void answer(int[] bits, double[] seen, double[] beliefs, double[] messages) {
    double[] told = new double[bits.length];
    for (int edge = 0; edge < bits.length; edge++) {
      told[edge] = Math.tanh((seen[bits[edge]] - messages[edge]) / 2);
    }
    for (int edge = 0; edge < bits.length; edge++) {
      double product = 1;
      for (int other = 0; other < bits.length; other++) {
        product *= other == edge ? 1 : told[other];
      }
      double message = Math.log((1 + product) / (1 - product));
      beliefs[bits[edge]] += message - messages[edge];
      messages[edge] = message;
    }
  }

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void overlappingAndIncompleteCirculantsDecodeAsTheirPlainMatrix(Decoding decoding) {
    assertAlike(decoding.decoder(graph), decoding.decoder(Graph.of(1, BITS, ones())), BITS);
  }

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void vectorAndScalarPathsGiveTheSameBits(Decoding decoding) {
    for (int lifting : new int[] {2, 15, 72}) {
      assertTwinsAlike(decoding, Graph.of(lifting, 52, NrBaseGraph.TWO.circulants(lifting)));
    }
  }

  @Test
  void vectorAndScalarPathsRoundEveryScaleAlike() {
    for (double scale : new double[] {0.001, 0.5, 0.7, 0.8, 0.875, 1}) {
      assertTwinsAlike(
          new Decoding(8, Algorithm.MIN_SUM, scale, Schedule.LAYERED, Precision.INT8), graph);
    }
  }

  private void assertTwinsAlike(Decoding decoding, Graph code) {
    assumeTrue(Simd.available());
    assertAlike(decoding.decoder(code, true), decoding.decoder(code, false), code.bits());
  }

  /** Words that fail to decode magnify any difference, and loud ones reach the limits. */
  private void assertAlike(Decoder<?> one, Decoder<?> other, int bits) {
    byte[] expected = new byte[bits];
    byte[] actual = new byte[bits];
    for (float gain : new float[] {1, 4, 1e30f}) {
      for (double ebn0 = -6; ebn0 <= 6; ebn0 += 2) {
        float[] llrs = noisyZeros(bits, ebn0);
        for (int i = 0; i < bits; i++) {
          llrs[i] *= i % 50 == 0 ? 0 : gain;
        }
        assertEquals(other.decode(llrs, expected, bits), one.decode(llrs, actual, bits));
        assertArrayEquals(expected, actual);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(DECODINGS)
  void decodingStopsWhenTheChecksHoldOrTheIterationsAreSpent(Decoding decoding) {
    Decoder<?> decoder = decoding.decoder(graph);
    byte[] bits = new byte[BITS];
    float[] llrs = noisyZeros(BITS, 30);
    assertEquals(0, decoder.decode(llrs, bits, BITS));
    llrs[100] = 1;
    assertEquals(1, decoder.decode(llrs, bits, BITS));
    assertArrayEquals(new byte[BITS], bits);
    assertEquals(decoding.iterations(), decoder.decode(noisyZeros(BITS, -5), bits, BITS));
  }

  @Test
  void aCirculantGivenTwiceIsRefused() {
    List<Circulant> twice = List.of(block(0, 0, 7), block(0, 0, 7));
    assertThrows(IllegalArgumentException.class, () -> Graph.of(LIFTING, 1, twice));
  }
}
