package org.waveloom.shaping.fir;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolyphaseTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 17, 32})
  void bothTwinsGiveTheDefiningSumsAndTheSameBits(int oversampling) {
    Polyphase scalar = new Polyphase(oversampling, new ScalarBandProduct());
    Polyphase vector = new Polyphase(oversampling, new VectorBandProduct());
    // Long before short, so that what one call leaves behind would show in the next.
    for (int[] size : new int[][] {{301, 150}, {144, 1}, {143, 2}, {1, 129}, {20, 16}}) {
      float[] symbols = Noise.values(size[0], 1);
      float[] taps = Noise.values(size[1], 2);
      float[] samples = Noise.values(oversampling * symbols.length + taps.length - 1, 3);
      double[] interpolated = new double[samples.length];
      double[] decimated = new double[symbols.length];
      double[] correlated = new double[taps.length];
      for (int n = 0; n < symbols.length; n++) {
        for (int j = 0; j < taps.length; j++) {
          interpolated[oversampling * n + j] += (double) symbols[n] * taps[j];
          decimated[n] += (double) taps[j] * samples[oversampling * n + j];
          correlated[j] += (double) symbols[n] * samples[oversampling * n + j];
        }
      }
      check(interpolated, scalar, vector, twin -> twin.interpolate(symbols, taps));
      check(decimated, scalar, vector, twin -> twin.decimate(samples, taps, symbols.length));
      check(correlated, scalar, vector, twin -> twin.correlate(symbols, samples, taps.length));
    }
  }

  private static void check(
      double[] expected, Polyphase scalar, Polyphase vector, Function<Polyphase, float[]> sums) {
    float[] actual = Arrays.copyOf(sums.apply(vector), expected.length);
    assertArrayEquals(Arrays.copyOf(sums.apply(scalar), expected.length), actual);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], actual[i], 1e-4);
    }
  }
}
