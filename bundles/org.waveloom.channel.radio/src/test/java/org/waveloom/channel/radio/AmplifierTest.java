package org.waveloom.channel.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class AmplifierTest {
  private static TestWiring link(double samplesPerSymbol) {
    TestWiring link = new TestWiring();
    link.samplesPerSymbol = samplesPerSymbol;
    return link;
  }

  private static Channel saleh(double backOff, double samplesPerSymbol) {
    return new Saleh()
        .create(new Saleh.Parameters(backOff, 1.05, 0.05, 0.2, 0.2), link(samplesPerSymbol));
  }

  private static Channel limiter(double backOff) {
    return new SoftLimiter().create(new SoftLimiter.Parameters(backOff, 0.8), link(1));
  }

  @Test
  void salehsCurveHasTheReferenceValuesAndKeepsTheSignalsPhase() {
    Signal in = Signal.of(new float[] {0, 0.5f, 1, 0}, new float[] {0, 0, 0, 1});
    Signal out = saleh(0, 1).apply(in, new TestFrame(0));
    assertArrayEquals(new float[] {0, 0.517931f, 0.986143f, -0.165896f}, out.re(), 1e-6f);
    assertArrayEquals(new float[] {0, 0.024682f, 0.165896f, 0.986143f}, out.im(), 1e-6f);
  }

  @Test
  void theBackOffIsFromTheMeanPowerAtAnyOversampling() {
    Signal atMeanPower = Signal.of(new float[] {0.5f}, new float[1]);
    Signal out = saleh(20 * Math.log10(2), 4).apply(atMeanPower, new TestFrame(0));
    assertArrayEquals(new float[] {0.517931f}, out.re(), 1e-6f);
    assertArrayEquals(new float[] {0.024682f}, out.im(), 1e-6f);
  }

  @Test
  void theLimiterClipsAmplitudesAndKeepsPhases() {
    Signal in = Signal.of(new float[] {0, 0.9f, 3, -6e6f}, new float[] {0, -1.2f, 4, 8e6f});
    Signal out = limiter(20 * Math.log10(2)).apply(in, new TestFrame(0));
    assertArrayEquals(new float[] {0, 0.9f, 0.96f, -0.96f}, out.re(), 1e-6f);
    assertArrayEquals(new float[] {0, -1.2f, 1.28f, 1.28f}, out.im(), 1e-6f);
  }

  static Stream<Channel> amplifiers() {
    Saleh.Parameters tube = new Saleh.Parameters(1, 2.1587, 1.1517, 4.0033, 9.104);
    return Stream.of(saleh(0, 4), new Saleh().create(tube, link(1)), limiter(-1));
  }

  @ParameterizedTest
  @MethodSource("amplifiers")
  void theAdjointHoldsFromSilenceToSaturation(Channel amplifier) {
    Signal in =
        Signal.of(new float[] {0, 0.1f, -0.4f, 0.5f, 2}, new float[] {0, 0.2f, 0.3f, -0.6f, 1});
    GradientCheck.assertAdjoint(
        List.of(in.re(), in.im()),
        1e-3,
        frame -> {
          Signal out = amplifier.apply(in, frame);
          return List.of(out.re(), out.im());
        });
  }
}
