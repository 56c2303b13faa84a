package org.waveloom.recovery.pilot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Constellation;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Reception;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.kernels.Rotation;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class PtrsRecoveryTest {
  private static final int BLOCK = 64;

  private record Arrival(Signal symbols, Signal sent, Constellation constellation, Frame frame)
      implements Reception {}

  /** Symbols whose angle is the square of their position within the block, turned by a phase. */
  private static Signal symbols(int from, int to, double amplitude, IntToDoubleFunction phase) {
    Signal symbols = Signal.of(new float[to - from], new float[to - from]);
    for (int i = from; i < to; i++) {
      double angle = Math.pow(i % BLOCK, 2) + phase.applyAsDouble(i);
      symbols.re()[i - from] = (float) (amplitude * Math.cos(angle));
      symbols.im()[i - from] = (float) (amplitude * Math.sin(angle));
    }
    return symbols;
  }

  private static Signal recover(Signal received, Frame frame, int... starts) {
    List<Group> groups =
        IntStream.of(starts).mapToObj(at -> new Group(at, symbols(at, at + 4, 1, i -> 0))).toList();
    TestWiring link = new TestWiring();
    link.pilots = Optional.of(new PilotLayout(BLOCK, 0, groups, List.of()));
    return new PtrsRecovery()
        .create(new NoParameters(), link)
        .recover(new Arrival(received, received, link.constellation, frame));
  }

  private static void assertClose(Signal expected, Signal actual) {
    assertArrayEquals(expected.re(), actual.re(), 1e-5f);
    assertArrayEquals(expected.im(), actual.im(), 1e-5f);
  }

  @Test
  void aRampOverSeveralTurnsIsRemovedBetweenTheGroupsAndHeldOutside() {
    Signal received = symbols(0, 2 * BLOCK, 0.5, i -> 0.15 * i).withNoiseVariance(0.1);
    Signal out = recover(received, new TestFrame(0), 6, 22, 40, 54);
    IntToDoubleFunction left =
        i -> 0.15 * (Math.min(i % BLOCK - 7.5, 0) + Math.max(i % BLOCK - 55.5, 0));
    assertClose(symbols(0, 2 * BLOCK, 0.5, left), out);
    assertEquals(0.1, out.noiseVariance());
  }

  @Test
  void oneGroupRemovesEachBlocksCommonPhase() {
    Signal received = symbols(0, 2 * BLOCK, 1, i -> i < BLOCK ? 3 : -2);
    assertClose(symbols(0, 2 * BLOCK, 1, i -> 0), recover(received, new TestFrame(0), 30));
  }

  @Test
  void silenceGivesSilenceAndAFiniteGradient() {
    Signal silence = symbols(0, BLOCK, 0, i -> 0);
    TestFrame frame = new TestFrame(0);
    frame.tape().watch(silence.re());
    Signal out = recover(silence, frame, 6, 40);
    frame.tape().gradient(out.re())[7] = 1;
    frame.tape().backward();
    assertClose(silence, out);
    assertTrue(Float.isFinite(frame.tape().gradient(silence.re())[7]));
  }

  @Test
  void theAdjointMatchesFiniteDifferences() {
    Signal received = symbols(0, 2 * BLOCK, 0.8, i -> 0.1 * i + 0.3 * Math.sin(i));
    GradientCheck.assertAdjoint(
        List.of(received.re(), received.im()),
        1e-3,
        frame -> {
          Signal out = recover(received, frame, 6, 22, 40, 54);
          return List.of(out.re(), out.im());
        });
  }

  @Test
  void rotationTurnsForwardAndHasAnAdjointForSignalAndPhase() {
    Signal signal = symbols(0, 601, 2, i -> 0);
    float[] phase = new float[signal.length()];
    new TestFrame(1).random().gaussians(phase);
    assertClose(symbols(0, 601, 2, i -> phase[i]), Rotation.apply(signal, phase, new TestFrame(0)));
    GradientCheck.assertAdjoint(
        List.of(signal.re(), signal.im(), phase),
        1e-3,
        frame -> {
          Signal out = Rotation.apply(signal, phase, frame);
          return List.of(out.re(), out.im());
        });
  }

  @Test
  void aLinkWithoutPilotsIsRefused() {
    SetupException refusal =
        assertThrows(
            SetupException.class,
            () -> new PtrsRecovery().create(new NoParameters(), new TestWiring()));
    assertTrue(refusal.getMessage().contains("set link.pilots"));
  }
}
