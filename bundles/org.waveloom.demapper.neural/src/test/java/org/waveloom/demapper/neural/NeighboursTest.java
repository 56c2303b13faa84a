package org.waveloom.demapper.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Frame;
import org.waveloom.api.Signal;
import org.waveloom.learn.DetachedFrame;
import org.waveloom.testing.GradientCheck;

class NeighboursTest {
  private static float[][] inputs(Signal symbols, Frame frame) {
    float[][] inputs = new float[10][];
    new Neighbours(2).fill(symbols, inputs, frame);
    return inputs;
  }

  private final Signal symbols = Signal.of(new float[] {1, 2, 3}, new float[] {4, 5, 6});

  @Test
  void neighboursComeByDistanceEarlierFirstAndAreZeroBeyondTheFrame() {
    float[][] expected = {
      {1, 2, 3}, {4, 5, 6}, {0, 1, 2}, {0, 4, 5}, {2, 3, 0}, {5, 6, 0}, {0, 0, 1}, {0, 0, 4},
      {3, 0, 0}, {6, 0, 0}
    };
    assertArrayEquals(expected, inputs(symbols, new DetachedFrame()));
  }

  @Test
  void theAdjointReachesEveryNeighbour() {
    GradientCheck.assertAdjoint(
        List.of(symbols.re(), symbols.im()),
        0.05,
        frame -> Arrays.asList(inputs(symbols, frame)).subList(2, 10));
  }
}
