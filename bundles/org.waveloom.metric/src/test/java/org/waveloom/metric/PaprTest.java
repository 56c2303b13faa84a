package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.Figure;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.metric.Probe;
import org.waveloom.api.metric.Trace;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class PaprTest {
  private final TestWiring link = new TestWiring();

  private Metric perSample(double ccdf, int samples) {
    return new Papr()
        .create(
            new Papr.Parameters(ccdf, Papr.Per.SAMPLE, Optional.empty(), Probe.SHAPING, samples, 1),
            link);
  }

  private Metric perBlock(double ccdf, int block) {
    return new Papr()
        .create(
            new Papr.Parameters(ccdf, Papr.Per.BLOCK, Optional.of(block), Probe.SHAPING, 0, 1),
            link);
  }

  private static TestTrace shaped(TestFrame frame, double rollOff) {
    float[] taps = Waveforms.rrc(rollOff);
    TestTrace trace = new TestTrace(frame);
    trace.waveform = Waveforms.shaped(Waveforms.qam(64), taps, 4128, frame.index());
    trace.fresh = symbols -> Waveforms.shaped(Waveforms.qam(64), taps, symbols, ~frame.index());
    return trace;
  }

  private static TestTrace real(float... amplitudes) {
    TestTrace trace = new TestTrace(0);
    trace.waveform = Signal.of(amplitudes, new float[amplitudes.length]);
    return trace;
  }

  /** The levels are quantiles of eight million samples, taken with NumPy. */
  @ParameterizedTest
  @CsvSource({"0.25, 5.79, 6.52, 7.06", "0.3, 5.65, 6.31, 6.82", "0.4, 5.57, 6.00, 6.30"})
  void shapedQamHasTheReferenceTail(double rollOff, double third, double fourth, double fifth) {
    double[] sums =
        TestTrace.sums(perSample(0, 0), 500, index -> shaped(new TestFrame(index), rollOff));
    assertEquals(third, perSample(1e-3, 0).value(sums), 0.02);
    assertEquals(fourth, perSample(1e-4, 0).value(sums), 0.03);
    assertEquals(fifth, perSample(1e-5, 0).value(sums), 0.06);
  }

  @Test
  void theTailOfGaussianNoiseIsExponential() {
    int samples = 100_000;
    TestTrace trace = real(new float[samples]);
    for (int i = 0; i < samples; i++) {
      trace.waveform.re()[i] = (float) Math.sqrt(-3 * Math.log((i + 0.5) / samples));
    }
    for (double ccdf : new double[] {0.5, 0.1, 1e-2, 1e-3}) {
      assertEquals(10 * Math.log10(-Math.log(ccdf)), trace.value(perSample(ccdf, 0)), 0.005);
    }
  }

  @Test
  void aConstellationGivesItsOutermostPoint() {
    TestTrace trace = new TestTrace(0);
    trace.waveform = Waveforms.qam(64).points();
    assertEquals(10 * Math.log10(98 / 42.0), trace.value(perSample(1e-5, 0)), 1e-5);
    assertEquals(10 * Math.log10(98 / 42.0), trace.value(perSample(0, 0)), 1e-5);
  }

  @Test
  void transientsAreLeftOut() {
    TestTrace trace = real(0, 1, -1, 1, 5);
    trace.waveform = trace.waveform.withSampling(4, 1);
    assertEquals(0, trace.value(perSample(0, 0)), 1e-6);
  }

  @Test
  void samplesShareOneMeanAndBlocksHaveTheirOwn() {
    IntFunction<Trace> frames = index -> index == 0 ? real(1, 1, 0, 1) : real(2, 2, 2, 2);
    double[] samples = TestTrace.sums(perSample(0, 0), 2, frames);
    assertEquals(10 * Math.log10(4 / (19 / 8.0)), perSample(0, 0).value(samples), 1e-6);
    double[] blocks = TestTrace.sums(perBlock(0, 2), 2, frames);
    assertEquals(10 * Math.log10(2), perBlock(0, 2).value(blocks), 1e-6);
    assertEquals(4, perBlock(0, 2).samples(blocks));
    assertEquals(5 * Math.log10(2), perBlock(0, 2).objective(frames.apply(0))[0], 1e-6);
  }

  @Test
  void theFigureShowsLevelsAboveTheMean() {
    Metric papr = perSample(0, 0);
    Figure figure = papr.figures(TestTrace.sums(papr, 1, index -> real(0, 0, 0, 2))).get(0);
    assertArrayEquals(new double[] {10 * Math.log10(4)}, figure.series().get(0).x(), 1e-6);
    assertArrayEquals(new double[] {0.125}, figure.series().get(0).y());
  }

  /** One sample in 100,000 exceeds 6.82 dB, and one in a million about 7.2 dB. */
  @ParameterizedTest
  @CsvSource({"6.2, 0.5, 1.5", "6.82, 0, 0.3", "7.6, -0.01, 0"})
  void meanExcessIsAboutTheDecibelsByWhichThePeakIsMissed(double limit, double least, double most) {
    Metric papr = perSample(1e-5, 40_000);
    double mean =
        IntStream.range(0, 60)
            .mapToDouble(
                index -> papr.excess(shaped(new TestFrame(index), 0.3), limit).orElseThrow()[0])
            .average()
            .orElseThrow();
    assertTrue(least < mean && mean < most, "the mean is " + mean);
  }

  @Test
  void freshSymbolsMakeUpOnlyWhatTheFrameLacks() {
    TestTrace trace = shaped(new TestFrame(0), 0.3);
    List<Integer> asked = new ArrayList<>();
    trace.fresh =
        symbols -> {
          asked.add(symbols);
          return trace.waveform;
        };
    perSample(0, 16_384).excess(trace, 6);
    perSample(0, 40_000).excess(trace, 6);
    assertEquals(List.of((40_000 - 16_384) / 4 + 64), asked);
  }

  @Test
  void objectivesAndExcessesHaveGradients() {
    Signal own = Waveforms.shaped(Waveforms.qam(64), Waveforms.rrc(0.3), 100, 1);
    Signal fresh = Waveforms.shaped(Waveforms.qam(64), Waveforms.rrc(0.3), 100, 2);
    for (Metric papr : List.of(perSample(0, 500), perBlock(0, 64))) {
      GradientCheck.assertAdjoint(
          List.of(own.re(), own.im()),
          1e-4,
          frame -> List.of(papr.objective(of(frame, own, fresh))));
      GradientCheck.assertAdjoint(
          List.of(own.re(), own.im()),
          1e-4,
          frame -> List.of(papr.excess(of(frame, own, fresh), 2).orElseThrow()));
    }
    GradientCheck.assertAdjoint(
        List.of(fresh.re(), fresh.im()),
        1e-4,
        frame -> List.of(perSample(0, 500).excess(of(frame, own, fresh), 2).orElseThrow()));
  }

  private static Trace of(TestFrame frame, Signal own, Signal fresh) {
    TestTrace trace = new TestTrace(frame);
    trace.waveform = own;
    trace.fresh = symbols -> fresh;
    return trace;
  }

  @Test
  void blocksThatAreNotCountedOrDoNotFitAreRefused() {
    assertThrows(SetupException.class, () -> real(1, 1).value(perBlock(0, 3)));
    link.setParameters = Set.of("block");
    assertThrows(SetupException.class, () -> perSample(0, 0));
  }
}
