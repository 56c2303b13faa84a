package org.waveloom.optimizer.evolution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waveloom.api.SetupException;
import org.waveloom.api.optimizer.Optimizer;
import org.waveloom.api.optimizer.Penalty;
import org.waveloom.api.optimizer.Problem;
import org.waveloom.testing.TestWiring;

class CmaEsTest {
  private static Landscape minimized(Landscape problem, Optional<Integer> population) {
    Optimizer optimizer =
        new CmaEs().create(new CmaEs.Parameters(0.3, population), new TestWiring());
    assertFalse(optimizer.needsGradient());
    optimizer.minimize(problem);
    return problem;
  }

  private static Landscape minimized(Landscape problem) {
    return minimized(problem, Optional.empty());
  }

  private static double rosenbrock(float[] x) {
    return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
  }

  private static double bowl(float[] x) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.pow(x[i] - 0.5, 2)).sum();
  }

  @Test
  void itFindsRosenbrocksMinimumAndStaysForAllSteps() {
    Landscape problem = minimized(new Landscape(2, 600, 1, CmaEsTest::rosenbrock));
    assertArrayEquals(new float[] {1, 1}, problem.position, 1e-4f);
    assertEquals(600, problem.step);
  }

  @Test
  void aStepIsOneGenerationAndItsMean() {
    Landscape problem = minimized(new Landscape(3, 5, 1, CmaEsTest::bowl), Optional.of(9));
    assertArrayEquals(new int[] {11, 10, 10, 10, 10}, problem.evaluations);
  }

  @Test
  void aFlatLossMovesNothing() {
    Landscape problem = minimized(new Landscape(3, 50, 1, x -> 0));
    assertArrayEquals(new float[3], problem.position);
    assertEquals(50, problem.step);
  }

  @Test
  void candidatesWithoutALossAreAvoided() {
    Landscape problem =
        minimized(new Landscape(2, 100, 1, x -> x[0] < -0.1 ? Double.NaN : bowl(x)));
    assertArrayEquals(new float[] {0.5f, 0.5f}, problem.position, 1e-3f);
  }

  @Test
  void aDiagonalCovarianceSolvesALargeBowl() {
    assertTrue(minimized(new Landscape(150, 500, 1, CmaEsTest::bowl)).loss() < 0.01);
  }

  @Test
  void theSeedDecidesTheResult() {
    float[] first = minimized(new Landscape(2, 10, 1, CmaEsTest::bowl)).position;
    assertArrayEquals(first, minimized(new Landscape(2, 10, 1, CmaEsTest::bowl)).position);
    assertNotEquals(first[0], minimized(new Landscape(2, 10, 2, CmaEsTest::bowl)).position[0]);
  }

  @Test
  void tooManyNumbersAreRefused() {
    assertThrows(SetupException.class, () -> minimized(new Landscape(5000, 1, 1, x -> 0)));
  }

  /** A function of numbers that start at zero. */
  private static final class Landscape implements Problem {
    final float[] position;
    final int[] evaluations;
    final long seed;
    final ToDoubleFunction<float[]> height;
    int step;

    Landscape(int size, int steps, long seed, ToDoubleFunction<float[]> height) {
      this.position = new float[size];
      this.evaluations = new int[steps];
      this.seed = seed;
      this.height = height;
    }

    @Override
    public double loss() {
      if (hasStepsLeft()) {
        evaluations[step]++;
      }
      return height.applyAsDouble(position);
    }

    @Override
    public float[] gradient() {
      throw new AssertionError("there is no gradient");
    }

    @Override
    public void penalize(Penalty penalty) {
      throw new AssertionError("there are no constraints");
    }

    @Override
    public int constraints() {
      return 0;
    }

    @Override
    public long seed() {
      return seed;
    }

    @Override
    public void advance() {
      step++;
    }

    @Override
    public boolean hasStepsLeft() {
      return step < steps();
    }

    @Override
    public int steps() {
      return evaluations.length;
    }

    @Override
    public int step() {
      return step;
    }

    @Override
    public float[] position() {
      return position;
    }
  }
}
