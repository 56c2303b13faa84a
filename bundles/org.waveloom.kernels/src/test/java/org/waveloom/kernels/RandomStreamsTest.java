package org.waveloom.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;
import org.waveloom.api.RandomStream;

class RandomStreamsTest {
  /** Standard errors allowed: a sound generator exceeds them once in two million checks. */
  private static final double ERRORS = 5;

  @Test
  void eachLaneIsXoshiro128PlusPlus() {
    int[] seed = new Random(1).ints(64).toArray();
    int[] words = new int[160];
    Generator.fastest().words(seed.clone(), words, 0, words.length);
    for (int lane = 0; lane < 16; lane++) {
      XoShiRo128PlusPlus reference =
          new XoShiRo128PlusPlus(seed[lane], seed[16 + lane], seed[32 + lane], seed[48 + lane]);
      for (int i = lane; i < words.length; i += 16) {
        assertEquals(reference.nextInt(), words[i]);
      }
    }
  }

  @Test
  void vectorAndScalarStreamsGiveTheSameNumbers() {
    RandomStream vector = new LaneStream(7, new VectorGenerator());
    RandomStream scalar = new LaneStream(7, new ScalarGenerator());
    for (int length : new int[] {0, 1, 31, 64, 513, 20_011}) {
      int[][] words = new int[2][length];
      byte[][] bits = new byte[2][length];
      float[][] gaussians = new float[2][length];
      for (int twin = 0; twin < 2; twin++) {
        RandomStream stream = twin == 0 ? scalar : vector;
        stream.words(words[twin]);
        stream.bits(bits[twin]);
        stream.gaussians(gaussians[twin]);
      }
      assertArrayEquals(words[0], words[1]);
      assertArrayEquals(bits[0], bits[1]);
      assertArrayEquals(gaussians[0], gaussians[1]);
    }
  }

  @Test
  void gaussiansHaveTheMomentsAndTailsOfTheNormalLaw() {
    float[] values = new float[1003];
    double[] moments = new double[5];
    int[] beyond = new int[8];
    int streams = 4000;
    for (int address = 0; address < streams; address++) {
      RandomStreams.open(address).gaussians(values);
      for (double value : values) {
        double power = 1;
        for (int order = 1; order <= 4; order++) {
          power *= value;
          moments[order] += power;
        }
        for (int level = 1; level < Math.abs(value); level++) {
          beyond[level]++;
        }
      }
    }
    double count = (double) streams * values.length;
    double[] expected = {1, 0, 1, 0, 3};
    double[] variance = {0, 1, 2, 15, 96};
    for (int order = 1; order <= 4; order++) {
      assertEquals(
          expected[order], moments[order] / count, ERRORS * Math.sqrt(variance[order] / count));
      double tail = count * Erf.erfc(order / Math.sqrt(2));
      assertEquals(tail, beyond[order], ERRORS * Math.sqrt(tail));
    }
  }

  @Test
  void theRadiusFollowsEveryWordFromZeroToBeyondSixSigma() {
    int[] words = new int[32];
    int[] radial = {0, 1, 2, 511, 512, 1 << 20, 1 << 31, -1};
    System.arraycopy(radial, 0, words, 0, radial.length);
    float[] values = new float[32];
    Generator.fastest().gaussians(words, 32, values, 0);
    for (int i = 0; i < radial.length; i++) {
      double uniform = (Integer.toUnsignedLong(radial[i]) + 0.5) * 0x1p-32;
      double radius = Math.hypot(values[i], values[i + 16]);
      assertEquals(-2 * Math.log(uniform), radius * radius, 1e-4);
    }
  }

  @Test
  void gaussiansAreUncorrelatedAcrossLanesAndRounds() {
    float[] values = new float[100_000];
    RandomStreams.open(3).gaussians(values);
    for (int lag : new int[] {1, 4, 16, 32, 512}) {
      float[] later = Arrays.copyOfRange(values, lag, values.length);
      assertEquals(0, Elementwise.dot(later, values), ERRORS * Math.sqrt(later.length));
    }
  }

  @Test
  void bitsAreFairAndIndependent() {
    byte[] bits = new byte[100_003];
    Arrays.fill(bits, Byte.MIN_VALUE);
    RandomStreams.open(4).bits(bits);
    for (int lag : new int[] {0, 1, 4, 64, 512, 16_384}) {
      int ones = 0;
      for (int i = lag; i < bits.length; i++) {
        assertEquals(0, bits[i] & ~1);
        ones += lag == 0 ? bits[i] : bits[i] ^ bits[i - lag];
      }
      int count = bits.length - lag;
      assertEquals(count / 2.0, ones, ERRORS * Math.sqrt(count / 4.0));
    }
  }

  @Test
  void theFirstUniformNumbersOfNeighbouringAddressesHaveMeanOneHalf() {
    int count = 10_000;
    double sum = 0;
    for (int address = 0; address < count; address++) {
      sum += RandomStreams.open(address).uniform();
    }
    assertEquals(0.5, sum / count, ERRORS / Math.sqrt(12.0 * count));
  }
}
