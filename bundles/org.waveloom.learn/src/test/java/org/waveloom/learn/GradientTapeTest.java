package org.waveloom.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Test;
import org.waveloom.kernels.Buffers;

class GradientTapeTest {
  private final Buffers buffers = new Buffers();
  private final GradientTape tape = new GradientTape(buffers);
  private final float[] value = {3};

  @Test
  void itTracksWhatIsWatchedOrRecordedAndNoEqualArray() {
    assertFalse(tape.tracks(value));
    tape.watch(value);
    assertTrue(tape.tracks(value));
    assertFalse(tape.tracks(value.clone()));
    assertTrue(tape.tracks(product(value, value)));
  }

  @Test
  void gradientsFollowTheChainRuleAndAddUpOverBranches() {
    tape.watch(value);
    float[] square = product(value, value);
    tape.gradient(product(product(square, value), square))[0] = 1;
    tape.backward();
    assertEquals(5 * 81, tape.gradient(value)[0]);
  }

  @Test
  void anAdjointRunsOnlyIfTheLossNeedsOneOfItsOutputs() {
    float[] second = {0};
    tape.record(new float[1], () -> fail("the loss does not depend on this"));
    tape.record(new float[][] {{0}, second}, () -> tape.gradient(value)[0] += 7);
    tape.gradient(second)[0] = 1;
    tape.backward();
    assertEquals(7, tape.gradient(value)[0]);
  }

  @Test
  void theNextFrameStartsFromNothingInTheSameBuffers() {
    tape.watch(value);
    tape.record(value, () -> fail("this belongs to the frame before"));
    float[] gradient = tape.gradient(value);
    gradient[0] = 1;
    tape.clear();
    buffers.recycle();
    assertFalse(tape.tracks(value));
    assertSame(gradient, tape.gradient(value));
    tape.backward();
    assertArrayEquals(new float[1], gradient);
  }

  private float[] product(float[] left, float[] right) {
    float[] product = {left[0] * right[0]};
    tape.record(
        product,
        () -> {
          tape.gradient(left)[0] += right[0] * tape.gradient(product)[0];
          tape.gradient(right)[0] += left[0] * tape.gradient(product)[0];
        });
    return product;
  }
}
