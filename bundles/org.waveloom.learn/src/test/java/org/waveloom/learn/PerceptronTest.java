package org.waveloom.learn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Frame;
import org.waveloom.kernels.Buffers;

/** The network is 3 (max(x, 0) + max(−x, 0) + 1) = 3 |x| + 3, on x = −39.5, −38.5, ..., 59.5. */
class PerceptronTest {
  private final Layer first = new Layer(new float[] {1, -1}, new float[2]);
  private final Layer last = new Layer(new float[] {1, 1}, new float[] {1});
  private final Perceptron network = new Perceptron(List.of(first, last), 3);
  private final GradientTape tape = new GradientTape(new Buffers());
  private final float[] in = new float[100];
  private final float[] out = new float[100];

  @Test
  void itComputesEverySampleAndRecordsNothingOutsideTraining() {
    run();
    for (int i = 0; i < in.length; i++) {
      assertEquals(3 * Math.abs(in[i]) + 3, out[i]);
    }
    assertFalse(tape.tracks(out));
  }

  @Test
  void gradientsOfTheSumMeetTheirClosedForms() {
    List.of(in, first.weights(), first.biases(), last.weights(), last.biases())
        .forEach(tape::watch);
    run();
    for (int i = 0; i < in.length; i++) {
      assertEquals(3 * Math.signum(in[i]), tape.gradient(in)[i]);
    }
    assertArrayEquals(new float[] {3 * 1800, 3 * -800}, tape.gradient(first.weights()));
    assertArrayEquals(new float[] {3 * 60, 3 * 40}, tape.gradient(first.biases()));
    assertArrayEquals(new float[] {3 * 1800, 3 * 800}, tape.gradient(last.weights()));
    assertArrayEquals(new float[] {3 * 100}, tape.gradient(last.biases()));
  }

  @Test
  void whatIsNotTrackedGetsNoGradient() {
    tape.watch(last.weights());
    run();
    assertArrayEquals(new float[] {3 * 1800, 3 * 800}, tape.gradient(last.weights()));
    assertArrayEquals(new float[2], tape.gradient(first.weights()));
    assertArrayEquals(new float[100], tape.gradient(in));
  }

  @Test
  void layersThatDoNotFitAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new Perceptron(List.of(first, first), 1));
    assertThrows(IllegalArgumentException.class, () -> new Layer(new float[3], new float[2]));
  }

  private void run() {
    for (int i = 0; i < in.length; i++) {
      in[i] = i - 39.5f;
    }
    network.apply(new float[][] {in}, new float[][] {out}, frame());
    Arrays.fill(tape.gradient(out), 1);
    tape.backward();
  }

  /** Returns a frame that has only a tape and buffers of floats. */
  private Frame frame() {
    return (Frame)
        Proxy.newProxyInstance(
            Frame.class.getClassLoader(),
            new Class<?>[] {Frame.class},
            (proxy, method, arguments) ->
                method.getName().equals("tape") ? tape : new float[(int) arguments[0]]);
  }
}
