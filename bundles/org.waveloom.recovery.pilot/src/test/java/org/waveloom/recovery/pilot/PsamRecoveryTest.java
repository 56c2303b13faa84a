package org.waveloom.recovery.pilot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Frame;
import org.waveloom.api.PilotLayout;
import org.waveloom.api.PilotLayout.Group;
import org.waveloom.api.SetupException;
import org.waveloom.api.Signal;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestReception;
import org.waveloom.testing.TestWiring;

class PsamRecoveryTest {
  private static final int LENGTH = 80;
  private static final double STEP = 0.2;

  /** Ones, turned by a phase that rises through several turns. */
  private static Signal ramp() {
    Signal ramp = Signal.of(new float[LENGTH], new float[LENGTH]);
    for (int i = 0; i < LENGTH; i++) {
      ramp.re()[i] = (float) Math.cos(STEP * i);
      ramp.im()[i] = (float) Math.sin(STEP * i);
    }
    return ramp;
  }

  private static Signal recover(Signal received, Frame frame) {
    Group pilot = new Group(5, Signal.of(new float[] {2}, new float[] {0}));
    TestWiring link = new TestWiring();
    link.pilots = Optional.of(new PilotLayout(10, 0, List.of(pilot), List.of()));
    return new PsamRecovery()
        .create(new NoParameters(), link)
        .recover(new TestReception(received, received, link.constellation, frame));
  }

  @Test
  void aRampIsRemovedAcrossBlocksAndHeldAtTheEndsOfTheFrame() {
    Signal out = recover(ramp(), new TestFrame(0));
    for (int i = 0; i < LENGTH; i++) {
      double left = STEP * (Math.min(i - 5, 0) + Math.max(i - 75, 0));
      assertEquals(Math.cos(left), out.re()[i], 1e-5);
      assertEquals(Math.sin(left), out.im()[i], 1e-5);
    }
  }

  @Test
  void theAdjointMatchesFiniteDifferences() {
    Signal received = ramp();
    GradientCheck.assertAdjoint(
        List.of(received.re(), received.im()),
        1e-3,
        frame -> {
          Signal out = recover(received, frame);
          return List.of(out.re(), out.im());
        });
  }

  @Test
  void aLinkWithoutPilotsIsRefused() {
    SetupException refusal =
        assertThrows(
            SetupException.class,
            () -> new PsamRecovery().create(new NoParameters(), new TestWiring()));
    assertTrue(refusal.getMessage().contains("set link.pilots to psam"));
  }
}
