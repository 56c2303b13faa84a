package org.waveloom.channel.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class RappTest {
  private static Channel rapp(double backOff, double smoothness) {
    TestWiring link = new TestWiring();
    link.samplesPerSymbol = 4;
    return new Rapp().create(new Rapp.Parameters(backOff, smoothness), link);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 3, 10})
  void amplitudesFollowRappsCurveAndPhasesStay(double smoothness) {
    double saturation = Math.sqrt(Math.pow(10, 0.3) / 4);
    for (float amplitude : new float[] {0, 1e-20f, 0.01f, 0.5f, 0.7f, 1, 30}) {
      Signal in = Signal.of(new float[] {0.6f * amplitude}, new float[] {-0.8f * amplitude});
      Signal out = rapp(3, smoothness).apply(in, new TestFrame(0));
      double expected =
          amplitude
              / Math.pow(1 + Math.pow(amplitude / saturation, 2 * smoothness), 0.5 / smoothness);
      assertEquals(0.6 * expected, out.re()[0], 2e-6 * expected);
      assertEquals(-0.8 * expected, out.im()[0], 2e-6 * expected);
    }
  }

  @Test
  void aSharpAmplifierWithoutBackOffClipsAtTheMeanPower() {
    Signal in = Signal.of(new float[] {0, 0.4f, 0.6f, 1e6f}, new float[4]);
    assertArrayEquals(
        new float[] {0, 0.4f, 0.5f, 0.5f}, rapp(0, 1000).apply(in, new TestFrame(0)).re(), 1e-5f);
  }

  @Test
  void theAdjointHoldsFromSilenceToSaturation() {
    Signal in =
        Signal.of(new float[] {0, 0.1f, -0.4f, 0.5f, 2}, new float[] {0, 0.2f, 0.3f, -0.6f, 1});
    GradientCheck.assertAdjoint(
        List.of(in.re(), in.im()),
        1e-3,
        frame -> {
          Signal out = rapp(1, 3).apply(in, frame);
          return List.of(out.re(), out.im());
        });
  }
}
