package org.waveloom.channel.radio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Channel;
import org.waveloom.channel.radio.Multipath.Fading;
import org.waveloom.channel.radio.Multipath.Parameters;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class MultipathTest {
  private static final List<Double> NONE = List.of();
  private static final List<Double> EQUAL = List.of(0.0, 0.0);

  private final TestWiring link = new TestWiring();

  private static Signal impulse() {
    return Signal.of(new float[] {1, 0, 0, 0}, new float[4]);
  }

  private Channel create(
      List<Double> delays, List<Double> times, List<Double> phases, Fading fading) {
    return new Multipath().create(new Parameters(delays, times, EQUAL, phases, fading), link);
  }

  @Test
  void anEchoArrivesAtItsTimeWithItsPhaseAndShareOfThePower() {
    link.symbolRate = 1e9;
    link.samplesPerSymbol = 2;
    Signal out =
        create(NONE, List.of(0.0, 1.5e-9), List.of(0.0, 90.0), Fading.NONE)
            .apply(impulse(), new TestFrame(0));
    float half = (float) Math.sqrt(0.5);
    assertArrayEquals(new float[] {half, 0, 0, 0}, out.re(), 1e-6f);
    assertArrayEquals(new float[] {0, 0, 0, half}, out.im(), 1e-6f);
  }

  @Test
  void aDelayBetweenSamplesTurnsAToneByItsFrequency() {
    Channel channel = create(List.of(2.3, 2.3), NONE, NONE, Fading.NONE);
    for (double frequency = -0.4; frequency < 0.41; frequency += 0.05) {
      Signal tone = Signal.of(new float[64], new float[64]);
      for (int n = 0; n < 64; n++) {
        tone.re()[n] = (float) Math.cos(2 * Math.PI * frequency * n);
        tone.im()[n] = (float) Math.sin(2 * Math.PI * frequency * n);
      }
      Signal out = channel.apply(tone, new TestFrame(0));
      double angle = 2 * Math.PI * frequency * (32 - 2.3);
      assertEquals(Math.cos(angle), out.re()[32] / Math.sqrt(2), 1e-3);
      assertEquals(Math.sin(angle), out.im()[32] / Math.sqrt(2), 1e-3);
    }
  }

  /** A Rayleigh path's power is exponential, so its deviation equals its mean. */
  @Test
  void riceFadingKeepsTheFirstPathAndTheMeanPowerAndIsKnownToTheReceiver() {
    Channel channel = create(List.of(0.0, 2.0), NONE, NONE, Fading.RICE);
    int frames = 4000;
    double power = 0;
    for (int index = 0; index < frames; index++) {
      TestFrame frame = new TestFrame(index);
      Signal out = channel.apply(impulse(), frame);
      assertEquals(Math.sqrt(0.5), out.re()[0], 1e-6);
      assertArrayEquals(out.im(), channel.linearPart(impulse(), frame).im());
      power += (out.re()[2] * out.re()[2] + out.im()[2] * out.im()[2]) / frames;
    }
    assertEquals(0.5, power, 4 * 0.5 / Math.sqrt(frames));
  }

  @Test
  void unevenListsAndTimesInTheWrongUnitAreRefused() {
    assertThrows(SetupException.class, () -> create(List.of(0.0), NONE, NONE, Fading.NONE));
    assertThrows(SetupException.class, () -> create(EQUAL, NONE, List.of(0.0), Fading.NONE));
    assertThrows(SetupException.class, () -> create(NONE, List.of(0.0, 2.0), NONE, Fading.NONE));
  }
}
