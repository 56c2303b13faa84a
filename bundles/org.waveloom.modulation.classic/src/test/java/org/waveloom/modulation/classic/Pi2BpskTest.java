package org.waveloom.modulation.classic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Signal;
import org.waveloom.api.chain.Modulation;
import org.waveloom.api.parameter.NoParameters;
import org.waveloom.testing.GradientCheck;
import org.waveloom.testing.TestFrame;
import org.waveloom.testing.TestWiring;

class Pi2BpskTest {
  private static final float HALF = (float) Math.sqrt(0.5);

  private final Modulation modulation = new Pi2Bpsk().create(new NoParameters(), new TestWiring());

  private Signal mapped(int... bits) {
    Signal symbols = Signal.of(new float[bits.length], new float[bits.length]);
    for (int i = 0; i < bits.length; i++) {
      symbols.re()[i] = modulation.constellation().re()[bits[i]];
      symbols.im()[i] = modulation.constellation().im()[bits[i]];
    }
    return symbols;
  }

  @Test
  void theSymbolsAreThoseOfTheStandard() {
    Signal sent = modulation.modulate(mapped(0, 0, 1, 1), new TestFrame(0));
    assertArrayEquals(new float[] {HALF, -HALF, -HALF, HALF}, sent.re());
    assertArrayEquals(new float[] {HALF, HALF, -HALF, -HALF}, sent.im());
  }

  @Test
  void demodulationUndoesTheTurnAndKeepsTheNoiseVariance() {
    Signal symbols = mapped(0, 1, 1, 0, 1);
    TestFrame frame = new TestFrame(0);
    Signal back =
        modulation.demodulate(modulation.modulate(symbols, frame).withNoiseVariance(0.5), frame);
    assertArrayEquals(symbols.re(), back.re());
    assertArrayEquals(symbols.im(), back.im());
    assertEquals(0.5, back.noiseVariance());
  }

  @Test
  void theTurnHasItsAdjoint() {
    Signal symbols = mapped(0, 1, 1, 0, 1);
    GradientCheck.assertAdjoint(
        List.of(symbols.re(), symbols.im()),
        1e-2,
        frame -> {
          Signal out = modulation.demodulate(symbols, frame);
          return List.of(out.re(), out.im());
        });
  }
}
