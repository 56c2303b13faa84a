package org.waveloom.metric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.metric.Metric;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestWiring;

class SymbolErrorsTest {
  private final TestWiring link = new TestWiring();
  private final Metric evm = new Evm().create(new NoParameters(), link);
  private final Metric mse = new Mse().create(new NoParameters(), link);

  private Metric phaseVariance(Optional<ResidualPhaseVariance.Symbols> symbols) {
    return new ResidualPhaseVariance().create(new ResidualPhaseVariance.Parameters(symbols), link);
  }

  @Test
  void evmIsRelativeAndMseIsNot() {
    TestTrace trace = new TestTrace(0);
    trace.sent = Signal.of(new float[] {2, 0}, new float[] {0, -2});
    trace.received = Signal.of(new float[] {2.5f, 0.3f}, new float[] {0, -1.6f});
    assertEquals(25, trace.value(evm), 1e-5);
    assertEquals(25, evm.objective(trace)[0], 1e-5);
    assertEquals(0.25, trace.value(mse), 1e-7);
    assertEquals(0.25, mse.objective(trace)[0], 1e-7);
  }

  @Test
  void gradientsReachReceivedAndSentSymbols() {
    TestTrace given = TestTrace.noisy(Waveforms.qam(16), 50, 0.3, 0);
    for (Metric metric : List.of(evm, mse)) {
      GradientCheck.assertAdjoint(
          List.of(given.received.re(), given.received.im(), given.sent.re(), given.sent.im()),
          1e-2,
          frame -> {
            TestTrace trace = new TestTrace(frame);
            trace.sent = given.sent;
            trace.received = given.received;
            return List.of(metric.objective(trace));
          });
    }
  }

  @Test
  void evmWithoutNoiseHasAGradientOfZero() {
    TestTrace trace = TestTrace.noisy(Waveforms.qam(4), 5, 0, 0);
    trace.frame.tape().watch(trace.received.re());
    trace.frame.tape().gradient(evm.objective(trace))[0] = 1;
    trace.frame.tape().backward();
    assertArrayEquals(new float[5], trace.frame.tape().gradient(trace.received.re()));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.004", "0.02, 0.004", "0.02, 0"})
  void phaseVarianceOnDataIsNetOfAdditiveNoise(double noise, double variance) {
    int symbols = 200_000;
    TestTrace trace = TestTrace.noisy(Waveforms.qam(64), symbols, noise, variance);
    double deviation = (2 * variance + noise) / Math.sqrt(symbols);
    double expected = variance - 7 * variance * variance / 4;
    assertEquals(expected, trace.value(phaseVariance(Optional.empty())), 4 * deviation);
  }

  @Test
  void phaseVarianceIsTakenOnResidualPilotsWhereThereAreSome() {
    Signal pilot = Signal.of(new float[] {0}, new float[] {1});
    link.pilots =
        Optional.of(new PilotLayout(2, 1, List.of(), List.of(new PilotLayout.Group(1, pilot))));
    TestTrace trace = TestTrace.noisy(Waveforms.qam(4), 2, 0, 0);
    trace.waveform = Signal.of(new float[] {9, 0.3f, 9, -0.1f}, new float[] {9, 1.1f, 9, 1});
    assertEquals((0.09 - 0.01 + 0.01) / 2, trace.value(phaseVariance(Optional.empty())), 1e-7);
    assertEquals(0, trace.value(phaseVariance(Optional.of(ResidualPhaseVariance.Symbols.DATA))));
  }

  @Test
  void missingResidualPilotsAreRefused() {
    assertThrows(
        SetupException.class,
        () -> phaseVariance(Optional.of(ResidualPhaseVariance.Symbols.RESIDUAL_PILOTS)));
  }
}
