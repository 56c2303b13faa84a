package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class SpectrumTest {
  private final TestWiring link = new TestWiring();

  SpectrumTest() {
    link.samplesPerSymbol = Waveforms.OVERSAMPLING;
  }

  private Metric aclr(double excess, Probe at) {
    return new Aclr().create(new Aclr.Parameters(excess, at), link);
  }

  private Metric obw(Probe at) {
    return new Obw().create(new Obw.Parameters(99.9, at), link);
  }

  private static TestTrace filtered(TestFrame frame, float[] taps) {
    TestTrace trace = new TestTrace(frame);
    trace.pulse = Optional.of(taps);
    return trace;
  }

  private static TestTrace rrc(double rollOff) {
    return filtered(new TestFrame(0), Waveforms.rrc(rollOff));
  }

  private static double measured(Metric metric, int frames) {
    IntFunction<Trace> traces =
        index -> {
          TestTrace trace = new TestTrace(index);
          trace.waveform = Waveforms.shaped(Waveforms.qam(64), Waveforms.rrc(0.3), 4128, index);
          return trace;
        };
    return metric.value(TestTrace.sums(metric, frames, traces));
  }

  /** The values were computed with NumPy. */
  @ParameterizedTest
  @CsvSource({"0.25, -53.84, 1.1816", "0.3, -55.15, 1.2231", "0.4, -58.20, 1.3075"})
  void rootRaisedCosinesHaveTheReferenceLeakageAndWidth(
      double rollOff, double leakage, double width) {
    assertEquals(leakage, rrc(rollOff).value(aclr(rollOff, Probe.SHAPING)), 0.01);
    assertEquals(leakage, aclr(rollOff, Probe.SHAPING).objective(rrc(rollOff))[0], 0.01);
    assertEquals(width, rrc(rollOff).value(obw(Probe.SHAPING)), 2e-4);
  }

  @Test
  void tapsThatChangeInPlaceAreReadAnew() {
    Metric aclr = aclr(1, Probe.SHAPING);
    float[] taps = {1, 0};
    assertEquals(0, filtered(new TestFrame(0), taps).value(aclr), 1e-9);
    taps[1] = 1;
    double ratio = (Math.PI - 2) / (Math.PI + 2);
    assertEquals(10 * Math.log10(ratio), filtered(new TestFrame(0), taps).value(aclr), 1e-9);
  }

  /** The leakage lies in some forty bins of 500 segments, which is good to 0.03 dB. */
  @Test
  void theMeasuredSpectrumAgreesWithTheClosedForm() {
    assertEquals(-55.15, measured(aclr(0.3, Probe.CHANNEL), 100), 0.15);
    assertEquals(1.2231, measured(obw(Probe.SHAPING), 100), 1e-3);
  }

  @Test
  void theWindowResolvesMinusEightyDecibels() {
    TestTrace trace = new TestTrace(0);
    trace.waveform = Signal.of(new float[3000], new float[3000]).withSampling(4, 0);
    for (int n = 0; n < 3000; n++) {
      double inside = 2 * Math.PI * 0.5013 / 4 * n;
      double outside = 2 * Math.PI * -0.9 / 4 * n;
      trace.waveform.re()[n] = (float) (Math.cos(inside) + 1e-4 * Math.cos(outside));
      trace.waveform.im()[n] = (float) (Math.sin(inside) + 1e-4 * Math.sin(outside));
    }
    Metric aclr = aclr(0.3, Probe.CHANNEL);
    assertEquals(-80, trace.value(aclr), 0.5);
    List<Figure.Series> series =
        aclr.figures(TestTrace.sums(aclr, 1, index -> trace)).get(0).series();
    int highest = Arrays.stream(series.get(0).y()).boxed().toList().indexOf(0.0);
    assertEquals(0.5013, series.get(0).x()[highest], 2.0 / 1024);
    assertArrayEquals(new double[] {-0.65, -0.65, 0.65, 0.65}, series.get(1).x(), 1e-12);
  }

  @Test
  void leakageHasAGradientByTheTaps() {
    float[] taps = Waveforms.rrc(0.4);
    Metric aclr = aclr(0.3, Probe.SHAPING);
    GradientCheck.assertAdjoint(
        List.of(taps), 2e-5, frame -> List.of(aclr.objective(filtered(frame, taps))));
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 2000})
  void measuredLeakageHasAGradientByTheSamples(int symbols) {
    Signal waveform = Waveforms.shaped(Waveforms.qam(4), Waveforms.rrc(0.8), symbols, 1);
    Metric aclr = aclr(0.1, Probe.CHANNEL);
    GradientCheck.assertAdjoint(
        List.of(waveform.re(), waveform.im()),
        2e-3,
        frame -> {
          TestTrace trace = new TestTrace(frame);
          trace.waveform = waveform;
          return List.of(aclr.objective(trace));
        });
  }

  @Test
  void aSampleRateThatCannotHoldTheBandIsRefused() {
    assertThrows(SetupException.class, () -> aclr(3, Probe.SHAPING));
    assertThrows(SetupException.class, () -> measured(aclr(3, Probe.CHANNEL), 1));
    assertThrows(SetupException.class, () -> obw(Probe.RECOVERY));
    link.samplesPerSymbol = 1;
    assertThrows(SetupException.class, () -> obw(Probe.SHAPING));
  }

  @Test
  void spectralEfficiencyChargesLostBlocksAndBandwidth() {
    link.informationBitsPerSymbol = 4;
    TestTrace trace = rrc(0.3);
    trace.errors = new Trace.Errors(7, 1000, 1, 4);
    assertEquals(
        3 / 1.2231, trace.value(new SpectralEfficiency().create(new NoParameters(), link)), 4e-4);
    link.samplesPerSymbol = 1;
    assertEquals(3, trace.value(new SpectralEfficiency().create(new NoParameters(), link)));
  }
}
