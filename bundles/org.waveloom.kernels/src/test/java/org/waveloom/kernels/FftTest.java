package org.waveloom.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftTest {
  private static float[] noise(int length, long address) {
    float[] values = new float[length];
    RandomStreams.open(address).gaussians(values);
    return values;
  }

  /** Allows 20 times the rounding error of one result of typical size. */
  private static float tolerance(int length) {
    return (float) (20 * Math.ulp(1f) * Math.sqrt(2.0 * length));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 16, 36, 128, 256, 300, 331, 336, 512})
  void bothDirectionsEqualTheDefiningSum(int length) {
    float[] re = noise(length, 1);
    float[] im = noise(length, 2);
    for (int sign : new int[] {-1, 1}) {
      float[] outRe = re.clone();
      float[] outIm = im.clone();
      if (sign < 0) {
        new Fft(length).forward(outRe, outIm);
      } else {
        new Fft(length).inverse(outRe, outIm);
      }
      for (int bin = 0; bin < length; bin++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int n = 0; n < length; n++) {
          double angle = sign * 2 * Math.PI * bin * n / length;
          sumRe += re[n] * Math.cos(angle) - im[n] * Math.sin(angle);
          sumIm += re[n] * Math.sin(angle) + im[n] * Math.cos(angle);
        }
        assertEquals(sumRe, outRe[bin], tolerance(length));
        assertEquals(sumIm, outIm[bin], tolerance(length));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 2048, 4096, 8192, 16384, 131072})
  void theVectorPathAgreesWithJTransforms(int length) {
    assertAgreesWithJTransforms(new VectorFft(length), noise(length, 1), noise(length, 2));
  }

  @Test
  void everyLengthOfTwoSmallFactorsAgreesWithJTransforms() {
    int[] lengths = IntStream.range(1, 2000).filter(TwoFactorFft::supports).toArray();
    assertTrue(Arrays.binarySearch(lengths, 336) >= 0);
    for (int length : lengths) {
      assertAgreesWithJTransforms(new TwoFactorFft(length), noise(length, 1), noise(length, 2));
    }
  }

  private static void assertAgreesWithJTransforms(Fft.Transform transform, float[] re, float[] im) {
    float[] twinRe = re.clone();
    float[] twinIm = im.clone();
    transform.forward(re, im);
    new GeneralFft(re.length).forward(twinRe, twinIm);
    assertArrayEquals(twinRe, re, tolerance(re.length));
    assertArrayEquals(twinIm, im, tolerance(re.length));
  }

  @Test
  void arraysOfAnotherLengthAreRefused() {
    Fft fft = new Fft(256);
    assertThrows(IllegalArgumentException.class, () -> fft.forward(new float[512], new float[512]));
  }
}
