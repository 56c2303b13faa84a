package org.waveloom.channel.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.kernels.Elementwise;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class AwgnTest {
  private static final int COUNT = 50_001;
  private static final Signal SILENCE = Signal.of(new float[COUNT], new float[COUNT]);

  private final TestWiring link = new TestWiring();
  private final Signal symbols = Signal.of(new float[] {1, -2, 3}, new float[] {4, 5, -6});

  private Channel swept() {
    return new Awgn().create(new Awgn.Parameters(Optional.empty()), link);
  }

  private static void assertCircular(double variance, Signal noise) {
    double tolerance = 5 * variance / 2 * Math.sqrt(2.0 / COUNT);
    assertEquals(variance / 2, Elementwise.dot(noise.re(), noise.re()) / COUNT, tolerance);
    assertEquals(variance / 2, Elementwise.dot(noise.im(), noise.im()) / COUNT, tolerance);
    assertEquals(0, Elementwise.dot(noise.re(), noise.im()) / COUNT, tolerance);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4})
  void noiseVarianceIsIndependentOfOversampling(int oversampling) {
    link.samplesPerSymbol = oversampling;
    Signal out = swept().apply(SILENCE.withSampling(oversampling, 7), new TestFrame(0, 0.2));
    assertCircular(0.2, out);
    assertEquals(oversampling, out.samplesPerSymbol());
    assertEquals(7, out.ramp());
  }

  @Test
  void aFixedSnrIgnoresTheSweepAndAddsToTheKnownNoise() {
    Channel channel = new Awgn().create(new Awgn.Parameters(Optional.of(20.0)), link);
    Signal out = channel.apply(SILENCE.withNoiseVariance(0.5), new TestFrame(0, 3));
    assertCircular(0.01, out);
    assertEquals(0.51, out.noiseVariance(), 1e-12);
    assertEquals(0.01, link.contributed("noise-variance").orElseThrow(), 1e-12);
    assertTrue(channel.isMemoryless());
  }

  @Test
  void zeroNoiseLeavesTheSignalAsItIs() {
    Signal out = swept().apply(symbols, new TestFrame(0));
    assertArrayEquals(symbols.re(), out.re());
    assertArrayEquals(symbols.im(), out.im());
  }

  @Test
  void theAdjointMatchesFiniteDifferences() {
    Channel channel = new Awgn().create(new Awgn.Parameters(Optional.of(3.0)), link);
    GradientCheck.assertAdjoint(
        List.of(symbols.re(), symbols.im()),
        0.01,
        frame -> {
          Signal out = channel.apply(symbols, frame);
          return List.of(out.re(), out.im());
        });
  }
}
