package org.waveloom.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.waveloom.api.Signal;

class ElementwiseTest {
  private static final int COUNT = 20_003;
  private static final double ERROR = 4e-7;

  private final Random random = new Random(1);

  private float[] uniform(double bound) {
    float[] values = new float[COUNT];
    for (int i = 0; i < COUNT; i++) {
      values[i] = (float) random.nextDouble(-bound, bound);
    }
    return values;
  }

  @Test
  void expAndLogMatchTheLibrary() {
    for (double bound : new double[] {0.5, 87}) {
      float[] x = uniform(bound);
      float[] exp = new float[COUNT];
      float[] log = new float[COUNT];
      Elementwise.exp(x, exp);
      Elementwise.log(exp, log);
      for (int i = 0; i < COUNT; i++) {
        assertEquals(Math.exp(x[i]), exp[i], ERROR * exp[i]);
        assertEquals(Math.log(exp[i]), log[i], ERROR * Math.abs(log[i]));
      }
    }
  }

  @Test
  void sineAndCosineMatchTheLibraryUpToAMillionRadians() {
    for (double bound : new double[] {4, 1e6}) {
      float[] x = uniform(bound);
      float[] sin = new float[COUNT];
      float[] cos = new float[COUNT];
      Elementwise.sincos(x, sin, cos);
      for (int i = 0; i < COUNT; i++) {
        assertEquals(Math.sin(x[i]), sin[i], ERROR);
        assertEquals(Math.cos(x[i]), cos[i], ERROR);
      }
    }
  }

  @Test
  void anglesMatchTheLibraryInAllQuadrants() {
    float[] y = uniform(3);
    float[] x = uniform(3);
    y[0] = 0;
    x[1] = 0;
    float[] angle = new float[COUNT];
    Elementwise.atan2(y, x, angle);
    for (int i = 0; i < COUNT; i++) {
      assertEquals(Math.atan2(y[i], x[i]), angle[i], ERROR);
    }
  }

  @Test
  void extremesStayFiniteAndNanIsPassedOn() {
    assertEquals(0, ScalarMath.exp(Float.NEGATIVE_INFINITY));
    assertEquals(1, ScalarMath.exp(0));
    assertEquals(Math.exp(88), ScalarMath.exp(1e30f), ERROR * Math.exp(88));
    assertEquals(-88, ScalarMath.log(0), 0.1);
    assertEquals(0, ScalarMath.log(1));
    assertEquals(0, ScalarMath.atan2(0, 0));
    assertEquals(1, ScalarMath.cos(0));
    assertTrue(Float.isNaN(ScalarMath.exp(Float.NaN)));
    assertTrue(Float.isNaN(ScalarMath.log(Float.NaN)));
    assertTrue(Float.isNaN(ScalarMath.atan2(1, Float.NaN)));
  }

  @Test
  void sumsMatchDoublePrecision() {
    float[] left = uniform(1);
    float[] right = uniform(1);
    double sum = 0;
    double dot = 0;
    for (int i = 0; i < COUNT; i++) {
      sum += left[i];
      dot += i < 5 ? 0 : (double) left[i] * right[i];
    }
    assertEquals(sum, Elementwise.sum(left), ERROR * Math.sqrt(COUNT));
    assertEquals(dot, Elementwise.dot(left, right, 5, COUNT), ERROR * Math.sqrt(COUNT));
  }

  @Test
  void vectorLoopsGiveTheBitsOfTheirTwins() {
    float[] x = uniform(100);
    float[] y = uniform(100);
    float[] positive = new float[COUNT];
    Elementwise.exp(x, positive);
    Signal in = Signal.of(x, y);
    List<BiConsumer<ArrayLoops, Signal>> operations =
        List.of(
            (loops, out) -> loops.exp(x, out.re(), 0, COUNT),
            (loops, out) -> loops.log(positive, out.re(), 0, COUNT),
            (loops, out) -> loops.atan2(y, x, out.re(), 0, COUNT),
            (loops, out) -> loops.sincos(x, out.re(), out.im(), 0, COUNT),
            (loops, out) -> loops.turn(in, y, x, -1, out, 0, COUNT),
            (loops, out) -> loops.addTurned(in, y, x, -1, out, 0, COUNT),
            (loops, out) -> loops.unfold(x, -1, out.im(), 7, 700, 0, 515),
            (loops, out) -> loops.dot(x, y, out.re(), 3, 515),
            (loops, out) -> loops.sum(x, out.re(), 3, 515));
    for (BiConsumer<ArrayLoops, Signal> operation : operations) {
      Signal scalar = Signal.of(new float[COUNT], y.clone());
      Signal vector = Signal.of(new float[COUNT], y.clone());
      operation.accept(new ScalarArrayLoops(), scalar);
      operation.accept(new VectorArrayLoops(), vector);
      assertArrayEquals(scalar.re(), vector.re());
      assertArrayEquals(scalar.im(), vector.im());
    }
  }
}
