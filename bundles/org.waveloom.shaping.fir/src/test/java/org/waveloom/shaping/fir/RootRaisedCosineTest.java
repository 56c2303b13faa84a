package org.waveloom.shaping.fir;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Shaping;
import org.waveloom.kernels.Elementwise;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class RootRaisedCosineTest {
  private final TestWiring link = new TestWiring();
  private final TestFrame frame = new TestFrame(0);

  private Shaping rrc(double rollOff, int span, int oversampling) {
    return new RootRaisedCosine()
        .create(new RootRaisedCosine.Parameters(rollOff, span, oversampling), link);
  }

  /** The share of the energy outside a band: equations 27 and 28 of Marasinghe et al. */
  private static double leakage(float[] taps, double symbolRates) {
    double width = symbolRates / 4;
    double leak = 0;
    for (int n = 0; n < taps.length; n++) {
      for (int m = 0; m < taps.length; m++) {
        double outside = n == m ? 1 - width : -Math.sin(PI * width * (n - m)) / (PI * (n - m));
        leak += outside * taps[n] * taps[m];
      }
    }
    return leak;
  }

  @ParameterizedTest
  @CsvSource({"0.25, -53.84, 1.1816", "0.3, -55.15, 1.2231", "0.4, -58.20, 1.3075"})
  void leakageAndBandwidthMatchTheReference(double rollOff, double aclr, double bandwidth) {
    float[] taps = rrc(rollOff, 32, 4).pulse(frame).orElseThrow();
    double leak = leakage(taps, 1 + rollOff);
    assertEquals(aclr, 10 * Math.log10(leak / (1 - leak)), 0.01);
    assertTrue(leakage(taps, bandwidth - 2e-4) > 1e-3);
    assertTrue(leakage(taps, bandwidth + 2e-4) < 1e-3);
    assertEquals(List.of(), link.notices);
  }

  @ParameterizedTest
  @CsvSource({"0, 8, 4", "0.25, 8, 4", "0.5, 7, 3", "1, 6, 4", "0.3, 5, 6", "0.25000001, 8, 5"})
  void tapsAreTheTransformOfTheSpectrumAlsoAtSingularPoints(double rollOff, int span, int rate) {
    double[] expected = new double[span * rate + 1];
    int steps = 8000;
    for (int step = 0; step < steps; step++) {
      double frequency = (step + 0.5) / steps * (1 + rollOff) / 2;
      double beyondFlat = frequency - (1 - rollOff) / 2;
      double gain = beyondFlat <= 0 ? 1 : Math.cos(PI / 2 * beyondFlat / rollOff);
      for (int i = 0; i < expected.length; i++) {
        expected[i] += gain * Math.cos(2 * PI * frequency * (i - span * rate / 2.0) / rate);
      }
    }
    double norm = Math.sqrt(Arrays.stream(expected).map(tap -> tap * tap).sum());
    assertArrayEquals(
        Arrays.stream(expected).map(tap -> tap / norm).toArray(),
        Taps.doubles(rrc(rollOff, span, rate).pulse(frame).orElseThrow()),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"32, 1", "32, 2", "32, 3", "32, 4", "33, 3", "33, 5", "32, 8"})
  void symbolsComeBackWithErrorsBelowMinus50Decibels(int span, int oversampling) {
    Shaping shaping = rrc(0.3, span, oversampling);
    Signal sent = Noise.signal(500);
    Signal back = shaping.receive(shaping.transmit(sent, frame), 500, frame);
    double error = 0;
    for (int i = 0; i < 500; i++) {
      error += Math.pow(Math.hypot(sent.re()[i] - back.re()[i], sent.im()[i] - back.im()[i]), 2);
    }
    assertEquals(0, error / (2 * 500), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 8})
  void noiseVarianceIsIndependentOfOversampling(int oversampling) {
    Shaping shaping = rrc(0.3, 32, oversampling);
    int count = 10_000;
    int samples = oversampling * count + shaping.pulse(frame).orElseThrow().length - 1;
    Signal out = shaping.receive(Noise.signal(samples).withNoiseVariance(2), count, frame);
    double energy = Elementwise.dot(out.re(), out.re()) + Elementwise.dot(out.im(), out.im());
    assertEquals(2, energy / count, 5 * 2 / Math.sqrt(count));
    assertEquals(2, out.noiseVariance());
  }

  @Test
  void theSubThzFrameBecomes17664SamplesMarkedWithRateAndRamp() {
    Shaping shaping = rrc(0.3, 32, 4);
    Signal waveform = shaping.transmit(Noise.signal(4384), frame);
    assertEquals(17_664, waveform.length());
    assertEquals(4, waveform.samplesPerSymbol());
    assertEquals(128, waveform.ramp());
    Signal back = shaping.receive(waveform, 4384, frame);
    assertEquals(1, back.samplesPerSymbol());
    assertEquals(0, back.ramp());
    assertThrows(IllegalArgumentException.class, () -> shaping.receive(waveform, 4000, frame));
  }

  @Test
  void oversamplingOneSendsTheSymbolsThemselvesAndSaysSo() {
    Signal sent = Noise.signal(50);
    assertArrayEquals(sent.re(), rrc(0.3, 32, 1).transmit(sent, frame).re());
    assertTrue(link.notices.get(0).contains("unfiltered"));
  }

  @Test
  void aTruncatedSincIsReportedToInterfere() {
    rrc(0, 32, 4);
    assertTrue(link.notices.get(0).contains("interference between symbols"));
  }
}
